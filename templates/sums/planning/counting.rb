# frozen_string_literal: true

require_relative "../turns"
require_relative "../model/reduction"
require_relative "../../counting/binomial"
require_relative "../solvers/dynamic_programming/count_table"
require_relative "../solvers/meet_in_the_middle/counting_halves"
require_relative "../solvers/meet_in_the_middle/sorted_halves"
require_relative "../solvers/branch_and_bound/counting_search"

module Combinum
  # Counts the matches.
  class Counting
    # The searches' share of a table's cost. A count must meet every match, so it is seldom lucky.
    SHARE = 1.0 / 16

    def initialize(budget = Budget.new)
      @budget = budget
    end

    def count(question)
      reduction = Reduction.new(question, @budget)
      return 0 unless reduction.possible?

      steps = reduction.steps
      by_misses(steps) || by_method(steps)
    end

    # What the cheapest method costs at worst.
    def cost(steps) = methods_for(steps).map(&:cost).min

    private

    # Where all costs are infinite, the first is chosen.
    def methods_for(steps)
      methods = [CountingHalves.new(steps, @budget), CountTable.new(steps, @budget)]
      return methods if steps.question.kinds

      methods << SortedHalves.new(steps, @budget) << CountingSearch.new(steps.question, @budget)
    end

    def by_method(steps)
      method = methods_for(steps).min_by(&:cost)
      may_search = steps.question.kinds.nil? && !method.is_a?(CountingSearch)
      Turns.run(@budget, share: SHARE) do |turns|
        turns.search { CountingSearch.new(steps.question, @budget).count } if may_search
        # Equal totals may merge far more often than could be foreseen.
        turns.search { CountingHalves.new(steps, @budget).count } if method.cost.finite?
        turns.table(method.cost) { method.count }
      end
    end

    # Where the wanted sums are most of the possible ones: all the subsets, less those below and above.
    def by_misses(steps)
      question = steps.question
      below = question.low - question.least
      above = question.greatest - question.high
      return if question.kinds || 3 * (below + above) > question.high - question.low

      all = Binomial.sum(question.size, question.sizes.begin, question.sizes.end)
      misses = [[question.least, question.low - 1], [question.high + 1, question.greatest]]
      all - misses.sum { |low, high| count(Question.new(question.weights, low, high, question.sizes)) }
    end
  end
end
