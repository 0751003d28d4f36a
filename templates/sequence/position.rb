# frozen_string_literal: true

require_relative "../converters/natural"

module Combinum
  # Positions and numbers of items, as Array's methods take them: a Float is cut short.
  module Position
    def self.read(value)
      raise TypeError, "a position or a number must be an Integer" unless value.respond_to?(:to_int)

      Check.integer(value.to_int, "a position or a number")
    end

    def self.count(value) = Natural.read(read(value), "n")
  end
end
