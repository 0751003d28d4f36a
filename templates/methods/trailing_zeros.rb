# frozen_string_literal: true

require_relative "../loading/install"

module Combinum
  add Integer do
    def trailing_zeros
      (self & -self).bit_length - 1 unless self == 0
    end
  end
end
