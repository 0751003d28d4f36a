# frozen_string_literal: true

require_relative "../../model/question"

module Combinum
  # The least and the greatest sum of so many of the weights from some position on.
  class Extremes
    # Where sizes don't matter, the totals of each sign spare a sort.
    def initialize(weights, most, sized, budget)
      @weights = weights
      @most = most
      @budget = budget
      @sorted = []
      @negative, @positive = [..0, 0..].map { |sign| suffix_totals(weights.map { _1.clamp(sign) }) } unless sized
    end

    # Whether fewest..most of the weights from `from` on have sums on both sides of a sum in low..high.
    def span?(from, fewest, most, low, high)
      return @negative[from] <= high && @positive[from] >= low if @negative && fewest < most

      lightest, negatives, heaviest, positives = @sorted[from] ||= running_extremes(@weights.drop(from))
      lightest[negatives.clamp(fewest, most)] <= high && heaviest[positives.clamp(fewest, most)] >= low
    end

    private

    def suffix_totals(numbers) = Question.running_totals(numbers.reverse).reverse

    def running_extremes(weights)
      @budget.spend(400 * weights.size)
      lightest, heaviest = [weights.min(@most), weights.max(@most)].map { Question.running_totals(_1) }
      [lightest, lightest.index(lightest.min), heaviest, heaviest.index(heaviest.max)]
    end
  end
end
