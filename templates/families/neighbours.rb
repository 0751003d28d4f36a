# frozen_string_literal: true

module Combinum
  # The next permutation, or the one before. All comparing comes before any change.
  module Neighbours
    class << self
      # `sign` is 1 for the next, and -1 for the one before.
      def step(list, sign)
        raise FrozenError, "can't modify frozen Array" if list.frozen?

        last = list.size - 1
        pivot = last - 1
        # The comparisons are written out, since a call for each would double the time.
        pivot -= 1 while pivot >= 0 && ((list[pivot] <=> list[pivot + 1]) || incomparable) * sign >= 0
        return if pivot < 0

        successor = last
        successor -= 1 while successor > pivot + 1 && ((list[pivot] <=> list[successor]) || incomparable) * sign >= 0
        rearrange(list, pivot, successor, last)
      end

      private

      # Swaps the pivot with its successor, and reverses all that follows it.
      def rearrange(list, pivot, successor, last)
        raise "the Array was resized by <=>" if list.size != last + 1

        list[pivot], list[successor] = list[successor], list[pivot]
        first = pivot + 1
        while first < last
          list[first], list[last] = list[last], list[first]
          first += 1
          last -= 1
        end
        list
      end

      def incomparable = raise(ArgumentError, "comparison failed")
    end
  end
end
