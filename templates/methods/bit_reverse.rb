# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../bits/width"
require_relative "../bits/bit_limit"

module Combinum
  add Integer do
    def bit_reverse(width = nil)
      return to_s(2).reverse!.to_i(2) if width.nil? && self >= 0

      width = Width.read(self, width)
      return 0 if self == 0 || (self & -self).bit_length > width

      low_bits = self & ((1 << BitLimit.check(width)) - 1)
      low_bits.to_s(2).reverse!.to_i(2) << (width - low_bits.bit_length)
    end
  end
end
