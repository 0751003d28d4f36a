# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/wide_slice"

module Combinum
  add Integer do
    def bit_slice(start, length = (single = true))
      return WideSlice.of(self, start, length) || self[start, length] unless single

      # Checking more would double the time. Whatever fails here is looked at below.
      begin
        return self[start] if self >= 0 && start.is_a?(Range) && (start.end || 99_999) < 99_999
      rescue StandardError, NoMemoryError
        nil
      end
      WideSlice.of(self, start) || self[start]
    end
  end
end
