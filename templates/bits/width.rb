# frozen_string_literal: true

require_relative "../converters/natural"

module Combinum
  module Width
    # How many bits of the number a method sees. 0 has one.
    def self.read(number, width)
      return Natural.read(width, "width") unless width.nil?
      raise ArgumentError, "a negative Integer needs a width" if number < 0

      (number | 1).bit_length
    end
  end
end
