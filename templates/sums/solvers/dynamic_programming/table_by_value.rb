# frozen_string_literal: true

require_relative "score_table"
require_relative "../../budget"

module Combinum
  # The least weight for each total value, for a knapsack whose values are small. Sizes don't matter, and
  # nor does the lower end of the totals.
  class TableByValue
    def initialize(steps, values, budget)
      @steps = steps
      @budget = budget
      gains = steps.gains(values)
      @gainful = gains.each_index.select { gains[_1] > 0 }
      lengths = @gainful.map { gains[_1] }
      @table = ScoreTable.new(lengths, @gainful.map { -steps.lengths[_1] }, totals: 0..lengths.sum)
    end

    def cost = @cost ||= @steps.sized? || @steps.bottom > 0 ? INFINITY : @table.cost

    def best
      @budget.spend(cost)
      @table.fill
      value = @table.scores.rindex { |score| score > @table.floor && -score <= @steps.top }
      @steps.subset(@table.steps_to(value).map { @gainful[_1] })
    end
  end
end
