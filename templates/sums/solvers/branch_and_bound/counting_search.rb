# frozen_string_literal: true

require_relative "sorted_search"

module Combinum
  # Counts subsets one by one, but for their last two picks.
  class CountingSearch < SortedSearch
    def count
      @matches = 0
      run
      @matches
    end

    private

    def note(_sum) = @matches += 1
    def next_rank(rank) = rank - 1

    def finish(stop, sum, fewest, most)
      @matches += rank_above(@high - sum, stop) - rank_above(@low - sum - 1, stop) if fewest <= 1 && most >= 1
      return unless most == 2

      @budget.spend(2 * POINTER_WORK * stop)
      @matches += pairs_within(@high - sum, stop) - pairs_within(@low - sum - 1, stop)
    end

    # Two pointers close in.
    def pairs_within(cap, stop)
      sorted = @sorted
      light = 0
      heavy = stop - 1
      pairs = 0
      while light < heavy
        if sorted[light] + sorted[heavy] > cap
          heavy -= 1
        else
          pairs += heavy - light
          light += 1
        end
      end
      pairs
    end
  end
end
