# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/width"
require_relative "../shared/bit_limit"

module Combinum
  add Integer do
    def bit_reverse(width = nil)
      return to_s(2).reverse!.to_i(2) if width.nil? && self >= 0

      width = Check.width(self, width)
      return 0 if self == 0 || (self & -self).bit_length > width

      low = self & ((1 << Check.bits(width)) - 1)
      low.to_s(2).reverse!.to_i(2) << (width - low.bit_length)
    end
  end
end
