# frozen_string_literal: true

require_relative "../turns"
require_relative "../model/reduction"
require_relative "../solvers/bitset"
require_relative "../solvers/meet_in_the_middle/sorted_halves"
require_relative "../solvers/meet_in_the_middle/valued_halves"
require_relative "../solvers/branch_and_bound/finding_search"
require_relative "../solvers/core_problem"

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
      [ValuedHalves.new(steps, nil, @budget), Bitset.new(steps, @budget), SortedHalves.new(steps, @budget),
       FindingSearch.new(steps.question, @budget)].min_by(&:cost)
    end

    def solve(steps, direction)
      question = steps.question
      ideal = question.ideal(direction)
      leading = leading_match(ideal)
      return leading if leading

      method = cheapest(steps)
      guesses = guesses_at(ideal)
      Turns.run(@budget, first: 2 * first_turn(question)) do |turns|
        turns.search { guesses.call || raise(Turns::Declined) } if guesses
        turns.search { FindingSearch.new(question, @budget).find(direction) }
        turns.table(method.cost) { method.find(direction) }
      end
    end

    # A search that may find a match, and goes on where it was each time that it is called.
    def guesses_at(question)
      return unless question.possible?
      return size_by_size(question) if question.sized? && !question.fixed_size

      CoreProblem.new(question, @budget).method(:find)
    end

    # Asks about one size at a time, first those whose subsets weigh about the right amount on average.
    def size_by_size(question)
      sizes = question.sizes.sort_by { |size| ((size * question.total) - (question.high * question.size)).abs }
      lambda do
        until sizes.empty?
          found = find(question.with_sizes(sizes.first..sizes.first))
          return found if found

          sizes.shift
        end
      end
    end

    # A total is often that of the leading elements, as when the oldest invoices were paid.
    def leading_match(question)
      totals = Question.running_totals(question.weights)
      size = question.sizes.find { totals[_1].between?(question.low, question.high) }
      [*0...size] if size
    end
  end
end
