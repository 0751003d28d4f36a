# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/width"

module Combinum
  add Integer do
    def each_bit(width = nil)
      width = Check.width(rest = self, width)
      return Enumerator.new(width) { |bits| tap { width.times { bits << (self[_1] == 1) } } } unless block_given?

      # Four bits a turn keep up with `bit_length.times`. Dividing a Bignum would not.
      stop = bit_length < 63 ? 3 : width
      while width > stop
        yield rest & 1 > 0
        yield rest & 2 > 0
        yield rest & 4 > 0
        yield rest & 8 > 0
        rest /= 16
        width -= 4
      end
      width.times { yield rest[_1] == 1 }
      self
    end
  end
end
