# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../bits/wide_slice"

module Combinum
  add Integer do
    def bit_slice(start, length = (single = true))
      return WideSlice.of(self, start, length) || self[start, length] unless single

      # A short Range goes straight to Ruby's own method, since checking more would double the time.
      # Whatever fails here is looked at again below.
      begin
        return self[start] if self >= 0 && start.is_a?(Range) && (start.end || 1_000_000) < 1_000_000
      rescue ArgumentError, TypeError, NoMethodError, RangeError, NoMemoryError
        nil
      end
      WideSlice.of(self, start) || self[start]
    end
  end
end
