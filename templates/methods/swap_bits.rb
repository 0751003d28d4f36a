# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/natural"
require_relative "../shared/limits"
require_relative "../shared/wide_slice"

module Combinum
  add Integer do
    def swap_bits(other, range)
      raise TypeError, "range must be a Range" unless range.is_a?(Range)

      differing = self ^ (other = Check.integer(other, "other"))
      bits = Limits.cut(Limits.read(range, "range"), 0, range.begin == INF ? 0 : INF)
      [range.begin, range.end].grep(Integer) { Check.natural(_1, "a position") }
      moved = WideSlice.cut(differing, bits.begin, bits.end == INF ? -1 : bits.size)
      moved <<= Check.bits(bits.begin) unless moved == 0
      [self ^ moved, other ^ moved]
    end
  end
end
