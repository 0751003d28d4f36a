# frozen_string_literal: true

module Combinum
  # Joins two halves: as the totals of one fall, their partners in the other rise.
  module Sweep
    # The pairs of layers whose rises add up to a wanted one. Each half is a Hash from a rise to a layer.
    def self.pairs(outer, inner, goal)
      outer.keys.product(inner.keys).select { |rises| goal.cover?(rises.sum) }
    end

    # Yields each total of `outer` with the bounds of its partners in `inner`. Both are sorted.
    def self.each(outer, inner, low, high)
      size = inner.size
      first = 0
      stop = 0
      outer.reverse_each do |total|
        first += 1 while first < size && inner[first] + total < low
        stop += 1 while stop < size && inner[stop] + total <= high
        yield total, first, stop if first < stop
      end
    end
  end
end
