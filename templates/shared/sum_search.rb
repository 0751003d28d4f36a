# frozen_string_literal: true

require_relative "sum_lookahead"

module Combinum
  # A depth-first search for the matches. Binary order mirrors the positions, and tries the last first.
  class SumSearch
    def initialize(sums, binary, payer = sums)
      @sums = sums
      @payer = payer
      @binary = binary
      @weights = binary ? sums.weights.reverse : sums.weights
      @spare = sums.high - sums.low
      @lookahead = Lookahead.new(@weights, @spare + 1, sums.sizes.end, sums.sized)
    end

    # Yields the positions of each match with a size in the Range, from those of `start` on.
    def walk(sizes, start = [])
      fewest, most = sizes.minmax
      return unless fewest && (fewest < most || @sums.admits?(most))

      picks = mirror(start)
      low = @sums.low - picks.sum { @weights[_1] }
      while picks
        yield mirror(picks) if low <= 0 && low + @spare >= 0 && picks.size >= fewest
        low = advance(picks, low, fewest, most) or break
      end
    end

    private

    def mirror(picks) = @binary ? picks.reverse.map! { @weights.size - 1 - _1 } : picks + []

    # Goes to the next node that is not known to be dead, and returns the least sum still wanted there.
    def advance(picks, low, fewest, most)
      from = (picks.last || -1) + 1
      @payer.spend(1500 + @lookahead.spent)
      until @lookahead.allows?(from, more = [fewest - picks.size, 1].max, most - picks.size, low)
        last = picks.pop or return
        low += @weights[last]
        from = @binary ? @weights.size : last + 1
        return take(picks, last - 1, low) if @binary && last - 1 > (picks.last || -1)
      end
      take(picks, @binary ? @weights.size - more : from, low)
    end

    def take(picks, at, low) = low - @weights[(picks << at).last]
  end
end
