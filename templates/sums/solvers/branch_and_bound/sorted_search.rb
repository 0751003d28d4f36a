# frozen_string_literal: true

require_relative "../estimate"
require_relative "../../budget"

module Combinum
  # Branch and bound over sorted weights: it picks the heaviest first, within the bounds that the lightest
  # and the heaviest of the others set. A subclass finishes each branch that has two picks to go at most.
  class SortedSearch
    NODE_WORK = 1200
    POINTER_WORK = 60

    # The recursion stays well within a Fiber's stack.
    DEEPEST = 500

    # A worst case of more than a day is no method to fall back on.
    HOPELESS_WORK = 1e14

    def initialize(question, budget)
      @budget = budget
      @given = question
      takes_most = question.sizes.begin + question.sizes.end > question.size
      @question = takes_most ? question.complement : question
      @sorted = @question.sorted
      @lightest = @question.lightest
      @negatives = @question.negatives
      @low = @question.low
      @high = @question.high
      @ranks = []
    end

    def cost
      most = @question.sizes.end
      return INFINITY if most > DEEPEST

      work = (2**Estimate.by_size(@sorted.size, most - 2)) * (NODE_WORK + (POINTER_WORK * @sorted.size))
      work > HOPELESS_WORK ? INFINITY : work
    end

    private

    def complemented? = !@question.equal?(@given)

    def run
      @budget.spend(300 * @sorted.size)
      descend(@sorted.size, 0, @question.sizes.begin, @question.sizes.end)
    end

    # With `sum` so far, and fewest..most more picks to come from the ranks below `stop`.
    def descend(stop, sum, fewest, most)
      @budget.spend(@ranks.size < DEEPEST ? NODE_WORK : INFINITY)
      note(sum) if fewest <= 0 && sum >= @low && sum <= @high
      rank = light_enough(stop, sum, fewest, most) - 1
      return finish(rank + 1, sum, fewest, most) if most <= 2

      while @low <= @high && heavy_enough?(rank + 1, sum, fewest, most)
        @ranks << rank
        descend(rank, sum + @sorted[rank], fewest - 1, most - 1)
        @ranks.pop
        rank = next_rank(rank)
      end
    end

    # How many of the lowest ranks could be the next pick without passing the greatest sum.
    def light_enough(stop, sum, fewest, most)
      return 0 if most < 1 || fewest > stop

      others = [[@negatives, most - 1].min, fewest - 1].max
      rank_above(@high - sum - @lightest[others], stop)
    end

    # Whether the least sum is in reach, if the next pick is just below `stop`.
    def heavy_enough?(stop, sum, fewest, most)
      return false if stop < 1 || stop < fewest

      picks = [[stop - @negatives, most].min, fewest, 1].max
      sum + @lightest[stop] - @lightest[stop - picks] >= @low
    end

    # The first rank whose weight is above this one, or else `stop`.
    def rank_above(weight, stop)
      return stop if stop == 0 || @sorted[stop - 1] <= weight

      @sorted.bsearch_index { _1 > weight }
    end
  end
end
