# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../bits/width"

module Combinum
  add Integer do
    def each_bit(width = nil)
      width = Width.read(self, width)
      return EachBit.enumerator(self, width) unless defined?(yield)

      # Four bits a turn keep up with `bit_length.times`. Dividing a Bignum would not.
      rest = self
      singly = bit_length < 63 ? 3 : width
      while width > singly
        yield rest & 1 > 0
        yield rest & 2 > 0
        yield rest & 4 > 0
        yield rest & 8 > 0
        rest /= 16
        width -= 4
      end
      width.times { |place| yield rest[place] == 1 }
      self
    end
  end

  module EachBit
    # `to_enum` could not find the method under the refinements.
    def self.enumerator(number, width)
      Enumerator.new(width) do |bits|
        width.times { |place| bits << (number[place] == 1) }
        number
      end
    end
  end
end
