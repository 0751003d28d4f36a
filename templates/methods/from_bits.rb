# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../converters/elements"

module Combinum
  add Integer.singleton_class do
    def from_bits(bits)
      raise TypeError, "bits must be an Enumerable" unless bits.respond_to?(:each)

      digit_of = { true => 1, 1 => 1, false => 0, nil => 0, 0 => 0 }
      digits = Elements.of(bits).map { |bit| digit_of[bit] || raise(ArgumentError, "#{bit.inspect} is not a bit") }
      digits.reverse.join.to_i(2)
    end
  end
end
