# frozen_string_literal: true

# What a Ruby programmer would write for a question about sums.
module Peers
  module_function

  # The greatest total within `cap`, with an Integer as a set of sums.
  def fullest(weights, cap)
    mask = (2 << cap) - 1
    weights.inject(1) { |sums, weight| (sums | (sums << weight)) & mask }.bit_length - 1
  end

  # Some subset with this total.
  def any_match(weights, total)
    mask = (2 << total) - 1
    rows = weights.each_with_object([1]) { |weight, all| all << ((all.last | (all.last << weight)) & mask) }
    return if rows.pop[total].zero?

    weights.reverse.select { |weight| rows.pop[total].zero? && (total -= weight) }
  end

  def most_within(weights, cap) = weights.sort.take_while { |weight| (cap -= weight) >= 0 }

  def fewest(weights, total)
    1.upto(weights.size) { |size| weights.combination(size) { return _1 if _1.sum == total } }
  end

  # Yields every subset of positive weights with this total. `left` is the sum of those from `at` on.
  def each_match(weights, total, at = 0, left = weights.sum, picks = [], &block)
    return yield picks.dup if total.zero?
    return if total.negative? || total > left

    each_match(weights, total - weights[at], at + 1, left - weights[at], picks << weights[at], &block)
    picks.pop
    each_match(weights, total, at + 1, left - weights[at], picks, &block)
  end

  def halves(list) = list.each_slice((list.size + 1) / 2).to_a

  def count_of_size(weights, size, cap)
    left, right = halves(weights)
    (0..size).sum do |some|
      partners = right.combination(size - some).map(&:sum).sort!
      left.combination(some).map(&:sum).sort!.sum do |sum|
        partners.pop while partners.last && sum + partners.last > cap
        partners.size
      end
    end
  end

  # As `fullest`, for few large weights.
  def fullest_of_few(weights, cap)
    left, right = halves(weights).map do |half|
      half.inject([0]) { |sums, weight| sums + sums.map { _1 + weight } }.select { _1 <= cap }.sort!
    end
    left.map do |sum|
      right.pop while sum + right.last > cap
      sum + right.last
    end.max
  end

  # The greatest value of `[weight, value]` pairs within `cap`.
  def knapsack(items, cap)
    best = Array.new(cap + 1, 0)
    items.each do |weight, value|
      room = cap
      while room >= weight
        with = best[room - weight] + value
        best[room] = with if with > best[room]
        room -= 1
      end
    end
    best[cap]
  end
end
