# frozen_string_literal: true

module Combinum
  # Joins two halves: as the totals of one fall, their partners in the other rise.
  module Sweep
    # The pairs of layers whose rises add up to a wanted one. Each half is a Hash from a rise to a layer.
    def self.pairs(outer, inner, goal)
      outer.keys.product(inner.keys).select { |rises| goal.cover?(rises.sum) }
    end

    # The pairs of totals that add up to `cap` at most. Both lists are sorted.
    def self.count(outer, inner, cap)
      stop = inner.size
      pairs = 0
      outer.each do |total|
        stop -= 1 while stop > 0 && inner[stop - 1] + total > cap
        break if stop == 0

        pairs += stop
      end
      pairs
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
