# frozen_string_literal: true

# What a Ruby programmer would write without the gem.
module Peers
  module_function

  def each_subset(array, &block)
    0.upto(array.size) { array.combination(_1, &block) }
  end

  def each_subset_by_mask(array)
    (1 << array.size).times { |mask| yield array.select.with_index { |_, i| mask[i] == 1 } }
  end

  def each_split(array, start = 0, parts = [], &block)
    return yield parts.map(&:dup) if start == array.size

    1.upto(array.size - start) do |length|
      parts << array[start, length]
      each_split(array, start + length, parts, &block)
      parts.pop
    end
  end

  def subset_sums(weights) = weights.inject([0]) { |sums, weight| sums + sums.map { _1 + weight } }

  def count_subsets(weights, low, high)
    left, right = weights.each_slice((weights.size + 1) / 2).map { subset_sums(_1).sort! }
    from = to = right.size
    left.sum do |sum|
      from -= 1 while from.positive? && sum + right[from - 1] >= low
      to -= 1 while to.positive? && sum + right[to - 1] > high
      to - from
    end
  end
end
