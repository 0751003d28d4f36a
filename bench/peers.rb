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

  def each_set_partition(array, index = 0, groups = [], &block)
    return yield groups.map(&:dup) if index == array.size

    groups.each do |group|
      group << array[index]
      each_set_partition(array, index + 1, groups, &block)
      group.pop
    end
    groups << [array[index]]
    each_set_partition(array, index + 1, groups, &block)
    groups.pop
  end

  def next_permutation!(array)
    pivot = array.size - 2
    pivot -= 1 while pivot >= 0 && array[pivot] >= array[pivot + 1]
    return if pivot.negative?

    successor = array.size - 1
    successor -= 1 while array[successor] <= array[pivot]
    array[pivot], array[successor] = array[successor], array[pivot]
    array[pivot + 1..] = array[pivot + 1..].reverse
    array
  end

  def each_distinct_permutation(array)
    array = array.sort
    yield array.dup
    yield array.dup while next_permutation!(array)
  end

  def each_submask(mask)
    submask = 0
    yield submask
    yield submask while (submask = (submask - mask) & mask) != 0
  end

  # The best way to group everything, where `scores[mask]` is one group's score.
  def best_grouping(scores)
    best = scores.dup
    (1...scores.size).each do |mask|
      part = rest = mask & (mask - 1)
      while part > 0
        score = best[part] + scores[mask ^ part]
        best[mask] = score if score > best[mask]
        part = (part - 1) & rest
      end
    end
    best.last
  end

  def each_pairing(free, pairs = [], &block)
    return yield pairs.map(&:dup) if free.empty?

    first, *others = free
    others.each do |other|
      each_pairing(others - [other], pairs << [first, other], &block)
      pairs.pop
    end
  end

  def each_derangement(array, picks = [], used = [], &block)
    return yield picks.dup if picks.size == array.size

    array.each_index do |at|
      next if used[at] || at == picks.size

      used[at] = true
      each_derangement(array, picks << array[at], used, &block)
      used[at] = false
      picks.pop
    end
  end
end
