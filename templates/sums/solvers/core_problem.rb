# frozen_string_literal: true

require_relative "meet_in_the_middle"
require_relative "../reduction"

module Combinum
  # An exact total from many weights: all but a *core* of a few are decided greedily, so that what remains
  # lies where the sums of those few are thickest. It can never say that there is no match.
  class CoreProblem
    # The question has a fixed size, or none. It seeks only a sum that no other match could beat.
    def initialize(steps, direction, budget)
      @steps = steps
      @budget = budget
      question = steps.question
      totals = { 1 => [steps.top] * 2, -1 => [steps.bottom] * 2, 0 => [steps.bottom, steps.top] }[steps.toward(direction)]
      @middle = totals.sum / 2
      @question = direction == 0 ? question : question.with_sums(*[direction > 0 ? question.high : question.low] * 2)
      @length = 10
    end

    # Tries ever larger cores, and goes on where it was when its budget ran out.
    def find
      while @length < @steps.size && @question.possible?
        @budget.spend(600 * @steps.size)
        core, taken = @steps.sized? ? guess_of_size(@question.sizes.begin) : guess
        found = Reduction.solve(@question.part(core, taken), @budget) { MeetInTheMiddle.new(_1, @budget).find(0) }
        return (taken + found.map { core[_1] }).sort if found

        @length += 3
      end
    end

    private

    # The core is the shortest steps. The others leave it about half of its own total to make.
    def guess
      lengths = @steps.lengths
      order = lengths.each_index.sort_by { lengths[_1] }
      core = order.shift(@length)
      room = @middle - (core.sum { lengths[_1] } / 2)
      greedy = order.reverse.select { |index| room -= lengths[index] if lengths[index] <= room }
      [core, @steps.subset(greedy) - core]
    end

    # Takes `size` of `size + 1` neighbours, which comes within one gap of any sum. The core lies around
    # the ends of that run and around its hole, where an exchange changes the sum least.
    def guess_of_size(size)
      first, hole = run_with_hole(size)
      centres = [first, hole, first + size]
      core = (0...@steps.size).min_by(@length) { |rank| centres.map { (rank - _1).abs }.min }
      taken = [*first..first + size] - [hole] - core
      [core, taken].map { |ranks| ranks.map { @question.order[_1] } }
    end

    def run_with_hole(size)
      lightest = @question.lightest
      last_start = [@steps.size - size - 1, 0].max
      first = (0..last_start).bsearch { lightest[_1 + size + 1] - lightest[_1 + 1] >= @question.high } || last_start
      excess = lightest[first + size + 1] - lightest[first] - @question.high
      [first, (first..first + size).bsearch { @question.sorted[_1] >= excess } || (first + size)]
    end
  end
end
