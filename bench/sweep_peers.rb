# frozen_string_literal: true

require_relative "sum_peers"

# The textbook methods for the sweep. Each gives nil for an input that it doesn't suit.
module Peers
  module_function

  # The totals up to `cap` as bits, counted from the least total, and that total.
  def totals_up_to(weights, cap)
    least = weights.sum { [_1, 0].min }
    mask = (2 << (cap - least)) - 1
    [weights.inject(1) { |bits, weight| (bits | (bits << weight.abs)) & mask }, least]
  end

  def greatest_reachable(weights, cap) = totals_up_to(weights, cap).then { |bits, least| bits.bit_length - 1 + least }
  def reachable?(weights, total) = greatest_reachable(weights, total) == total

  def greatest_of_size(weights, size, cap)
    return if weights.any?(&:negative?)

    mask = (2 << cap) - 1
    by_size = weights.inject([1]) do |rows, weight|
      [*rows, 0].zip([0, *rows]).first(size + 1).map { |same, fewer| same | ((fewer << weight) & mask) }
    end
    by_size.last.bit_length - 1 if by_size.last.positive?
  end

  # By iterative deepening, the largest weights first.
  def least_size(weights, total)
    return if weights.any?(&:negative?)

    ascending = weights.sort
    (1..weights.size).find { picks_make?(ascending, ascending.size, total, _1) }
  end

  def picks_make?(ascending, stop, total, picks)
    at = [ascending.bsearch_index { _1 > total } || stop, stop].min - 1
    return at >= 0 && ascending[at] == total if picks == 1

    while at >= picks - 1 && ascending[at - picks + 1, picks].sum >= total
      return true if picks_make?(ascending, at, total - ascending[at], picks - 1)

      at -= 1
    end
    false
  end

  # The total, if six weights make it: a Hash of the triples before each position meets those that start there.
  def total_of_six(weights, total)
    earlier = {}
    weights.each_with_index do |weight, at|
      return total if weights.drop(at + 1).combination(2).any? { |b, c| earlier[total - weight - b - c] }

      weights.take(at).combination(2) { |a, b| earlier[a + b + weight] = true }
    end
    nil
  end

  def most_value(pairs, cap) = (knapsack(pairs, cap) if pairs.all? { _1.first.positive? })
  def least_value(pairs, need) = most_value(pairs, pairs.sum(&:first) - need)&.then { pairs.sum(&:last) - _1 }

  def most_value_of_total(pairs, total)
    return if pairs.any? { _1.first.negative? }

    best = [0]
    pairs.each do |weight, value|
      total.downto(weight) { |sum| best[sum] = [best[sum] || 0, best[sum - weight] + value].max if best[sum - weight] }
    end
    best[total]
  end

  def pairs_up_to(weights, cap)
    ascending = weights.sort
    ascending.each_with_index.sum { |weight, at| (0...at).bsearch { ascending[_1] + weight > cap } || at }
  end

  # Each of `stock` is a weight, and how often it may be taken.
  def ways(stock, total)
    return if stock.any? { _1.first.negative? }

    counts = Array.new(total + 1, 0).fill(1, 0, 1)
    stock.each do |weight, most|
      total.downto(weight) { |sum| 1.upto([most, sum / weight].min) { counts[sum] += counts[sum - (_1 * weight)] } }
    end
    counts.last
  end

  # A uniform match, from the counts after each weight.
  def drawn(weights, total)
    return if weights.any?(&:negative?)

    tables = [Array.new(total + 1, 0).fill(1, 0, 1)]
    weights.each do |weight|
      before = tables.last
      tables << Array.new(total + 1) { _1 < weight ? before[_1] : before[_1] + before[_1 - weight] }
    end
    weights.reverse.select { |weight| rand(tables.pop[total]) >= tables.last[total] && (total -= weight) }
  end
end
