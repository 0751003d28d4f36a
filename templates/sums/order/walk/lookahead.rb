# frozen_string_literal: true

require_relative "extremes"

module Combinum
  # Whether some weights from a position on could add up to a wanted sum: exactly where a table of the
  # trailing weights reaches, and by the extreme sums elsewhere.
  #
  # Tables grow on demand. Each time the extremes cannot tell, the table that could have gets some credit,
  # and it takes in one more position once that covers the work. For n large weights, this meets in the middle.
  class Lookahead
    LONGEST_TABLE = 2**20
    ENTRY_WORK = 150

    # For the subsets from `cut` on: each sum's latest start, and the same for each window's worth of sums.
    Table = Struct.new(:cut, :starts, :coarse_starts, :credit)

    # The wanted sums are always `width` consecutive ones. No part of a match has a sum above `ceiling`.
    def initialize(weights, width, ceiling, extremes, budget)
      @weights = weights
      @width = width
      @ceiling = ceiling
      @extremes = extremes
      @budget = budget
      # Table 0 is for subsets of any size but 0, and the others are for one size each.
      @tables = []
    end

    # False only if no fewest..most weights from `from` on have a sum in the window that starts at `low`.
    def allows?(from, fewest, most, low)
      most = @weights.size - from if from + most > @weights.size
      return false if fewest > most

      size = fewest == most ? most : 0
      table = @tables[size] || table_for(size)
      return reaches?(table.coarse_starts, low / @width, from) if from >= table.cut
      return false unless @extremes.span?(from, fewest, most, low, low + @width - 1)

      credit(size, from)
      true
    end

    private

    # A window lies within two of the coarse ones.
    def reaches?(starts, window, from)
      (starts[window] || -1) >= from || (@width > 1 && (starts[window + 1] || -1) >= from)
    end

    def table_for(size)
      starts = {}
      @tables[size] ||= Table.new(@weights.size + 1 - [size, 1].max, starts, @width == 1 ? starts : {}, 0)
    end

    # A table builds on that of the next smaller size, so the one that lags behind grows.
    def credit(size, from)
      payer = @tables[size]
      payer.credit += 3 * [payer.cut - from, 64].min
      size -= 1 while size > 1 && table_for(size - 1).cut > table_for(size).cut
      smaller = size == 1 ? {} : table_for([size - 1, 0].max).starts
      return if payer.credit < smaller.size || smaller.size > LONGEST_TABLE

      @budget.spend(ENTRY_WORK * smaller.size)
      payer.credit -= smaller.size
      grow(table_for(size), smaller, alone: size < 2)
    end

    def grow(table, smaller, alone:)
      table.cut -= 1
      cut = table.cut
      weight = @weights[cut]
      room = @ceiling - weight
      sums = smaller.filter_map { |sum, start| sum + weight if start > cut && sum <= room }
      sums << weight if alone
      sums.each { table.starts[_1] ||= cut }
      sums.each { table.coarse_starts[_1 / @width] ||= cut } if @width > 1
    end
  end
end
