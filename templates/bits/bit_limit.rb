# frozen_string_literal: true

module Combinum
  module BitLimit
    def self.check(bits)
      raise RangeError, "over 2**31 bits" if bits > 2**31

      bits
    end
  end
end
