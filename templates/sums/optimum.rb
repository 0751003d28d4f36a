# frozen_string_literal: true

require_relative "reduction"
require_relative "solvers/bitset"
require_relative "solvers/meet_in_the_middle"
require_relative "solvers/valued_halves"
require_relative "solvers/finding_search"
require_relative "solvers/core_problem"

module Combinum
  # Finds a match, with no regard to ties.
  class Optimum
    def initialize(budget)
      @budget = budget
    end

    # One with the highest sum (1), the lowest (-1), or any sum (0).
    def find(question, direction = 0)
      return unless question.possible?

      # Most questions end here, before anything is forecast.
      @budget.try(first_turn(question)) { return FindingSearch.new(question, @budget).find(direction) }
      Reduction.solve(question.aimed(direction), @budget) { |steps| solve(steps, direction) }
    end

    # What the cheapest method costs at worst.
    def cost(steps) = cheapest(steps).cost

    private

    def first_turn(question) = 30_000 + (1500 * question.size)

    def cheapest(steps)
      @budget.spend(30_000 + (2500 * steps.size))
      # Where all are infinite, the first is chosen.
      [ValuedHalves.new(steps, nil, @budget), Bitset.new(steps, @budget), MeetInTheMiddle.new(steps, @budget),
       FindingSearch.new(steps.question, @budget)].min_by(&:cost)
    end

    def solve(steps, direction)
      method = cheapest(steps)
      @budget.try_before(method.cost) { return search(steps, direction) }
      method.find(direction)
    end

    # The two searches take turns, on growing allowances.
    def search(steps, direction)
      question = steps.question
      core = CoreProblem.new(steps, direction, @budget) if !steps.sized? || question.fixed_size&.between?(1, steps.size - 1)
      turn = first_turn(question)
      while turn
        turn *= 4
        found = @budget.try(turn) { core&.find }
        return found if found

        @budget.try(turn) { return FindingSearch.new(question, @budget).find(direction) }
      end
    end
  end
end
