# frozen_string_literal: true

require_relative "../grid"
require_relative "../odometer"

module Combinum
  class GridOdometer < Odometer
    # The keys of `names` name the axes.
    def initialize(names, axes)
      super(axes)
      @names = names
      @keys = names.keys
    end

    def entry(axis, digit) = [@keys[axis], value(axis, digit)].freeze
    def prefix(entries) = entries.each_with_object(@names.dup.clear) { |(key, value), prefix| prefix[key] = value }

    private

    def assemble(values) = @names.transform_values { values.shift }

    def values_of(item)
      @keys.map { item[_1] } if item.is_a?(Hash) && item.size == @keys.size && @keys.all? { item.key?(_1) }
    end

    def might_equal_an_item?(object)
      return object.respond_to?(:to_hash) unless object.is_a?(Hash)

      object.compare_by_identity? != @names.compare_by_identity?
    end
  end

  class Grid
    def jumps = GridOdometer.new(@names, @axes)
  end
end
