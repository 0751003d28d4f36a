# frozen_string_literal: true

require_relative "asking"
require_relative "../solvers/branch_and_bound/listing_search"
require_relative "../solvers/greedy"

module Combinum
  # Of the equally good matches, the promised one: the first in binary order, which is the lowest mask.
  #
  # It is found by asking about prefixes, unless that would take longer than one bitset over all the elements.
  class Ties
    # For each element, the work of just setting up a dozen questions.
    LEAST_ASKING = 20_000

    # Asking mostly ends far sooner than the bitset would, so it may cost as much.
    ASKING_SHARE = 1

    # A match with over this share of the elements takes so many questions that listing may end them sooner.
    MOSTLY_TAKEN = 0.75

    def initialize(budget)
      @budget = budget
      @optimum = Optimum.new(budget)
    end

    # Among those with the highest sum (1), the lowest (-1), or any sum (0).
    def lowest_mask(question, direction = 0)
      return unless question.possible?

      sorted = Greedy.new(question).lowest_mask(question.sizes.begin) if direction == 0 && question.sizes.size == 1
      sorted || Reduction.solve(question.aimed(direction), @budget) { |steps| settle(steps, direction) }
    end

    # The first in lexicographic order leaves out the lowest mask, over mirrored positions, until it is a match.
    def lex_first(question)
      last = question.size - 1
      left_out = lowest_mask(question.part([*0..last].reverse, []).complement) or return
      picks = question.others(left_out.map { last - _1 })
      sums = Question.running_totals(picks.map { question.weights[_1] })
      picks.first((question.sizes.begin..).find { sums[_1].between?(question.low, question.high) })
    end

    private

    def settle(steps, direction)
      bitset = Bitset.new(steps, @budget)
      Turns.run(@budget, share: ASKING_SHARE) do |turns|
        turns.search { by_asking(steps.question, direction) } if bitset.cost > LEAST_ASKING * steps.size
        turns.table(bitset.cost) { bitset.find(direction) } if bitset.cost.finite?
      end
    end

    def by_asking(question, direction)
      witness = @optimum.find(question, direction) or return
      best_sum = question.sum_of(witness)
      settle_from_top(direction == 0 ? question : question.with_sums(best_sum, best_sum), witness)
    end

    # The listing starts anew on each turn, from where asking has got to. It never has the last word, since it
    # can't refuse.
    def settle_from_top(question, witness)
      asking = Asking.new(question, witness, @budget)
      return asking.finish unless question.low == question.high && witness.size > MOSTLY_TAKEN * question.size

      Turns.run(@budget, first: LEAST_ASKING * question.size) do |turns|
        turns.search { asking.finish }
        turns.search { asking.finish_with { ListingSearch.new(_1, @budget).lowest_mask } }
        turns.table(INFINITY) { asking.finish }
      end
    end
  end
end
