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
      Reduction.solve(question, budget) do |steps, indices|
        left = indices.map { values[_1] }
        Greedy.new(steps.question).most_valuable(left) || solve(steps, left, budget)
      end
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
