# frozen_string_literal: true

require_relative "score_table"
require_relative "../../budget"

module Combinum
  # The greatest value for each total weight. Sizes don't matter. It gives the lowest mask.
  class TableByWeight
    def initialize(steps, values, budget)
      @steps = steps
      @budget = budget
      top = steps.top
      @table = ScoreTable.new(steps.lengths, steps.gains(values), totals: top..top, slack: top - steps.bottom)
    end

    def cost = @cost ||= @steps.sized? ? INFINITY : @table.cost

    def best
      @budget.spend(cost)
      @table.fill(@steps.leaves)
      @steps.subset(@table.steps_to(@steps.top)) if @table.scores.last > @table.floor
    end
  end
end
