# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/elements"

module Combinum
  add Integer.singleton_class do
    def from_bits(bits)
      raise TypeError, "bits must be an Enumerable" unless bits.respond_to?(:each)

      digits = { true => 1, 1 => 1, false => 0, nil => 0, 0 => 0 }
      Elements.of(bits).map { digits[_1] || raise(ArgumentError, "#{_1.inspect} is not a bit") }.reverse.join.to_i(2)
    end
  end
end
