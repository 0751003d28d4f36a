# frozen_string_literal: true

require_relative "sum_greedy"
require_relative "sum_bitset"
require_relative "sum_dense"
require_relative "sum_best_halves"
require_relative "sum_search"

module Combinum
  # Which way finds the best match: a sort, or else the cheapest table, after a try of the ways that
  # may be lucky. `goal` is a preference, or nil for the greatest total of `values`.
  class Sums
    def best(goal, values = nil)
      return unless @sizes.min

      gains = values || @weights.map { { most: 1, fewest: -1, min_sum: -_1 }.fetch(goal, _1) }
      greedy(goal, gains) || unsettled(goal, gains)
    end

    private

    def unsettled(goal, gains)
      by_sum = %i[max_sum min_sum any].include?(goal)
      costs = { by_sum: by_sum ? bitset_cost : dense_cost, halves: halves_cost }
      allowance = [*costs.values, 2 * (10**10)].min / 5
      try(allowance) { return by_pocket } if goal == :any
      try(allowance) { return by_search(goal) } if by_sum ? allowance > 10**9 : goal
      return by_halves(goal, gains, by_sum) if costs[:halves] < costs[:by_sum]

      try(allowance / 2) { return best_by_tables(gains, !goal) }
      by_sum ? by_bitset(goal == :min_sum) : best_densely(gains)
    end

    def by_halves(goal, gains, by_sum)
      by_sum && !@sized && listed? ? best_by_lists(goal == :min_sum) : best_by_tables(gains, !goal)
    end

    # The first match in binary order is the lowest mask. A greatest or a least sum is sought only at
    # the end of the range.
    def by_search(goal)
      ideal = { max_sum: @high, min_sum: @low }[goal]
      sums = ideal ? Sums.new(@weights, ideal, ideal, @sizes) : self
      search = SumSearch.new(sums, goal != :any, self)
      sizes = { most: @sizes.reverse_each, fewest: @sizes }[goal]&.map { _1.._1 } || [sums.sizes]
      sizes.each { search.walk(_1) { |picks| return picks } }
      throw :gave_up if ideal
    end

    # All but a few small weights are decided greedily, so as to leave half the total of those few.
    def by_pocket
      order = @order.sort_by { @weights[_1].abs }
      4.step(@sized ? 0 : order.size - 1, 4) do |length|
        spend((500 * order.size) + (1500 << (length / 2)))
        picks = fill_pocket(order.first(length), order.drop(length))
        return picks.sort if picks
      end
      throw :gave_up
    end

    def fill_pocket(pocket, others)
      few = pocket.map { @weights[_1] }
      aim = (@low + @high - few.sum) / 2
      sum = others.sum { [@weights[_1], 0].min }
      picks = stepped(others) { |at| (sum + @weights[at].abs <= aim).tap { sum += @weights[at].abs if _1 } }
      Sums.new(few, @low - sum, @high - sum, 0..INF).best(:max_sum)&.map { pocket[_1] }&.concat(picks)
    end
  end
end
