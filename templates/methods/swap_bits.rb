# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../converters/natural"
require_relative "../converters/limits"
require_relative "../bits/wide_slice"

module Combinum
  add Integer do
    def swap_bits(other, range)
      raise TypeError, "range must be a Range" unless range.is_a?(Range)

      other = Check.integer(other, "other")
      places = Limits.cut(Limits.read(range, "range"), 0, range.begin == INFINITY ? 0 : INFINITY)
      [range.begin, range.end].grep(Integer) { Natural.read(_1, "a position") }
      differing = WideSlice.cut(self ^ other, places.begin, places.end == INFINITY ? -1 : places.size)
      differing <<= BitLimit.check(places.begin) unless differing == 0
      [self ^ differing, other ^ differing]
    end
  end
end
