# frozen_string_literal: true

require_relative "../planning/optimum"
require_relative "../solvers/greedy"

module Combinum
  # Of the equally good matches, the promised one: the first in binary order, which is the lowest mask.
  #
  # The shortest prefix that has a match must end in a pick. So it is enough to ask about prefixes, unless
  # that would take longer than one bitset over all the elements.
  class Ties
    # For each element, the work of just setting up a dozen questions.
    LEAST_ASKING = 20_000

    # Asking mostly ends far sooner than the bitset would, so it may cost as much.
    ASKING_SHARE = 1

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

    def settle_from_top(question, witness)
      positions = [*0...question.size]
      picks = []
      until question.match?([])
        *witness, last = within_shortest_prefix(question, witness)
        rest = Reduction.new(question.part([*0...last], [last]), @budget)
        picks.concat([last, *rest.taken].map { positions[_1] })
        positions = rest.indices.map { positions[_1] }
        witness = rest.restrict(witness)
        question = rest.question
      end
      picks.sort
    end

    # A match whose last index is as low as can be. The prefix shrinks by doubling, and then by bisection.
    def within_shortest_prefix(question, witness)
      too_short = 0
      stride = 1
      while too_short < witness.last
        length = [witness.last + 1 - stride, (too_short + witness.last + 1) / 2].max
        @budget.spend(8000 + (400 * length))
        shorter = @optimum.find(question.part([*0...length], []))
        witness = shorter || witness
        too_short = length unless shorter
        stride *= 4
      end
      witness
    end
  end
end
