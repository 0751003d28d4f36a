# frozen_string_literal: true

require_relative "sorted_search"

module Combinum
  # Each match narrows the wanted sums to those that would beat it. It ignores ties.
  class FindingSearch < SortedSearch
    # A match with the highest sum (1), the lowest (-1), or any sum (0).
    def find(direction)
      @direction = complemented? ? -direction : direction
      @best = nil
      run
      return unless @best

      picks = @best.map { @question.order[_1] }.sort
      complemented? ? @given.others(picks) : picks
    end

    private

    def note(sum, *last_ranks)
      @best = @ranks + last_ranks
      case @direction
      when 1 then @low = sum + 1
      when -1 then @high = sum - 1
      else @low = @high + 1
      end
    end

    # An equal weight in place of the last pick would lead to the same sums.
    def next_rank(rank) = rank_above(@sorted[rank] - 1, rank) - 1

    def finish(stop, sum, fewest, most)
      last_pick(stop, sum) if fewest <= 1 && most >= 1
      last_two_picks(stop, sum) if most == 2 && stop >= 2
    end

    def last_pick(stop, sum)
      rank = @direction > 0 ? rank_above(@high - sum, stop) - 1 : rank_above(@low - sum - 1, stop)
      note(sum + @sorted[rank], rank) if rank.between?(0, stop - 1) && (sum + @sorted[rank]).between?(@low, @high)
    end

    # Two pointers close in. Most of the time goes here, so it is a bare loop.
    def last_two_picks(stop, sum)
      sorted = @sorted
      heavy = stop - 1
      light = rank_above(@low - sum - sorted[heavy] - 1, stop)
      @budget.spend(POINTER_WORK * (stop - light))
      while light < heavy
        total = sum + sorted[light] + sorted[heavy]
        if total > @high then heavy -= 1
        elsif total < @low then light += 1
        else
          note(total, light, heavy)
          # Only a search for a lower sum can have more use for the same light weight.
          heavy -= 1 if @direction < 0
          light += 1 if @direction >= 0
        end
      end
    end
  end
end
