# frozen_string_literal: true

require_relative "../converters/endless"

module Combinum
  # What can be known of a product's source without walking it.
  module Trust
    # For each class, a method that was defined in the same place as its own `each`.
    BESIDE_EACH = { "Hash" => :compare_by_identity?, "Range" => :exclude_end?, "Set" => :proper_superset?,
                    "Combinum::Sequence" => :shard }.freeze

    # Whether it gives the same values each time, and asking has no other effect.
    def self.steady?(source)
      beside = BESIDE_EACH[source.class.name]
      return false unless beside && source.respond_to?(beside)

      each, own, entry = [:each, beside, :each_entry].map { source.method(_1).source_location&.first }
      each == own && entry.nil?
    end

    def self.finite?(source) = steady?(source) && !Endless.range?(source)
  end
end
