# frozen_string_literal: true

require_relative "../planning/optimum"

module Combinum
  # Finds the lowest mask from its top pick down. The shortest prefix that has a match must end in a pick, so it
  # is enough to ask about prefixes. It goes on where it was when its budget ran out.
  class Asking
    # `witness` is any match.
    def initialize(question, witness, budget)
      @question = question
      @witness = witness
      @budget = budget
      @optimum = Optimum.new(budget)
      @positions = [*0...question.size]
      @picks = []
      @too_short = 0
    end

    def finish
      settle_top_pick until @question.match?([])
      @picks.sort
    end

    # The block gives the lowest mask of the question that is still open.
    def finish_with = (@picks + yield(@question).map { @positions[_1] }).sort

    private

    def settle_top_pick
      shorten_witness
      *others, last = @witness
      rest = Reduction.new(@question.part([*0...last], [last]), @budget)
      @picks.concat([last, *rest.taken].map { @positions[_1] })
      @positions = rest.indices.map { @positions[_1] }
      @witness = rest.restrict(others)
      @question = rest.question
      @too_short = 0
    end

    # Until its last index is as low as can be. The prefix shrinks by doubling, and then by bisection.
    def shorten_witness
      stride = 1
      while @too_short < @witness.last
        length = [@witness.last + 1 - stride, (@too_short + @witness.last + 1) / 2].max
        @budget.spend(8000 + (400 * length))
        shorter = @optimum.find(@question.part([*0...length], []))
        @witness = shorter || @witness
        @too_short = length unless shorter
        stride *= 4
      end
    end
  end
end
