# frozen_string_literal: true

require_relative "kinds"

module Combinum
  # Arrangements of k elements without repeats. A path is the positions among the kinds.
  class DistinctPermutations
    def self.read(source, k = nil)
      k = Check.integer(k, "k") unless k.nil?
      kinds = Kinds.read(source)
      new(kinds, k || kinds.list.size)
    end

    def initialize(kinds, k)
      @kinds = kinds
      @k = k
    end

    def walk(path = nil, &)
      size = @kinds.list.size
      return unless @k.between?(0, size)
      return @kinds.list.permutation(@k, &) if path.nil? && @kinds.starts.size > size

      order = (path || []) | [*0...size]
      walk_on(order.map { @kinds.kind_of[_1] }, order.map { @kinds.list[_1] }, &)
    end

    private

    def walk_on(kinds, items)
      while kinds
        yield @k == items.size ? items + [] : items.first(@k)
        # With the unused elements in their last order, the next step changes a used one.
        [kinds, items].each { _1[@k..] = _1[@k..].reverse } if @k < items.size - 1
        return unless advance(kinds, items)
      end
    end

    # The next permutation of the kinds, with the items moved alike. It is nil after the last.
    def advance(kinds, items)
      last = kinds.size - 1
      left = last - 1
      left -= 1 while left >= 0 && kinds[left] >= kinds[left + 1]
      return if left < 0

      right = last
      right -= 1 while kinds[right] <= kinds[left]
      # The first swap is of the pivot and its successor. The others reverse what follows the pivot.
      while left < right
        kinds[left], kinds[right] = kinds[right], kinds[left]
        items[left], items[right] = items[right], items[left]
        left += 1
        right = last
        last -= 1
      end
      kinds
    end
  end
end
