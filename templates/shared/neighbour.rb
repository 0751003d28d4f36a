# frozen_string_literal: true

module Combinum
  module Neighbour
    # Steps to the next permutation, or with a `sign` of -1 to the one before. It compares first.
    def self.step(list, sign)
      raise FrozenError, "can't modify frozen Array" if list.frozen?

      low = (high = last = list.size - 1) - 1
      low -= 1 while low >= 0 && ((list[low] <=> list[low + 1]) || incomparable) * sign >= 0
      return if low < 0

      high -= 1 while high > low + 1 && ((list[low] <=> list[high]) || incomparable) * sign >= 0
      turn(list, low, high, last)
    end

    # Swaps two elements, and reverses all that follows the first.
    def self.turn(list, low, high, last)
      raise "the Array was resized by <=>" if list.size != last + 1

      while low < high
        list[low], list[high] = list[high], list[low]
        low += 1
        high = (last -= 1) + 1
      end
      list
    end

    def self.incomparable = raise(ArgumentError, "comparison failed")
  end
end
