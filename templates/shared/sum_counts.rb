# frozen_string_literal: true

require_relative "sum_halves"
require_relative "sum_steps"
require_relative "sum_search"

module Combinum
  # Which way counts the matches, and the ways themselves.
  class Sums
    def count
      return 0 unless @sizes.min

      all = Count.window(@weights.size, *@sizes.minmax)
      return all if @sizes.all? { @lightest[_1] >= @low && heaviest(_1) <= @high }
      return all - misses if 2 * (bottom + @most - @high) < [top, @most - @low].min

      count_by(dense_cost, halves_cost)
    end

    private

    def count_by(*costs)
      try([*costs, 10**10].min / 16) { return count_by_search } if @low > @least && @high < @most
      return listed? ? count_by_lists : count_by_tables if costs.first > costs.last

      try(costs.first / 8) { return count_by_tables }
      count_densely
    end

    def misses = [[-INF, @low - 1], [@high + 1, INF]].sum { Sums.new(@weights, _1, _2, @sizes).count }

    def count_by_search
      search = SumSearch.new(self, false)
      @sizes.sum { search.to_enum(:walk, _1.._1).count }
    end

    def count_by_lists
      lists = halves.map do |half, _|
        half.map { @weights[_1] }.each_with_object([[0]]) do |weight, layers|
          deepen(layers, []) { |layer, below| layer.concat(below.map { _1 + weight }) }
        end.each(&:sort!)
      end
      total = 0
      pairs(*lists).each { |outer, inner| sweep(outer, inner) { |_, from, to| total += to - from } }
      total
    end

    def count_by_tables
      total = 0
      pairs(*halves.map { table(_1, 1, ->(ways, _) { ways }, ->(_, old, new) { old + new }) }).each do |outer, inner|
        running = Sums.running((sums = inner.keys.sort!).map(&inner))
        sweep(outer.keys.sort!, sums) { |sum, from, to| total += outer[sum] * (running[to] - running[from]) }
      end
      total
    end

    def count_densely
      ways = Array.new(top + 1, 1).fill(0, 0, bottom)
      bands.each { |step, first, last| first.upto(last) { ways[_1] += ways[_1 + step] } }
      ways[0]
    end
  end
end
