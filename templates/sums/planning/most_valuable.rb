# frozen_string_literal: true

require_relative "../turns"
require_relative "../model/reduction"
require_relative "../solvers/greedy"
require_relative "../solvers/meet_in_the_middle/valued_halves"
require_relative "../solvers/dynamic_programming/table_by_weight"
require_relative "../solvers/dynamic_programming/table_by_value"
require_relative "../solvers/expanding_core"

module Combinum
  # The match with the greatest total of some values.
  module MostValuable
    def self.of(question, values)
      budget = Budget.new
      reduction = Reduction.new(question, budget)
      return unless reduction.possible?

      values = reduction.indices.map { values[_1] }
      picks = Greedy.new(reduction.question).most_valuable(values) || solve(reduction.steps, values, budget)
      reduction.expand(picks) if picks
    end

    def self.solve(steps, values, budget)
      table = [ValuedHalves, TableByWeight, TableByValue].map { _1.new(steps, values, budget) }.min_by(&:cost)
      Turns.run(budget) do |turns|
        turns.search { ExpandingCore.new(steps, values, budget).best || raise(Turns::Declined) } unless steps.sized?
        turns.table(table.cost) { table.best }
      end
    end
  end
end
