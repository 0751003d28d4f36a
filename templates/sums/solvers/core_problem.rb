# frozen_string_literal: true

require_relative "meet_in_the_middle/sorted_halves"
require_relative "../model/reduction"

module Combinum
  # An exact total from many weights: all but a *core* of a few are decided greedily, so that what remains
  # lies where the sums of those few are thickest. It can never say that there is no match.
  class CoreProblem
    # The question has a fixed size, or none.
    def initialize(question, budget)
      @question = question
      @budget = budget
      @length = 10
    end

    # Tries ever larger cores, and goes on where it was when its budget ran out.
    def find
      return if [0, @question.size].include?(@question.fixed_size)

      while @length < @question.size
        @budget.spend(600 * @question.size)
        core, taken = @question.sized? ? guess_of_size(@question.fixed_size) : guess
        found = Reduction.solve(@question.part(core, taken), @budget) { SortedHalves.new(_1, @budget).find(0) }
        return (taken + found.map { core[_1] }).sort if found

        @length += 3
      end
    end

    private

    # The core is the shortest steps. The others leave it about half of its own total to make.
    def guess
      @steps ||= Steps.new(@question)
      lengths = @steps.lengths
      order = lengths.each_index.sort_by { lengths[_1] }
      core = order.shift(@length)
      room = (@steps.bottom + @steps.top - core.sum { lengths[_1] }) / 2
      greedy = order.reverse.select do |index|
        fits = lengths[index] <= room
        room -= lengths[index] if fits
        fits
      end
      [core, @steps.subset(greedy) - core]
    end

    # Takes `size` of `size + 1` neighbours, which comes within one gap of any sum. The core lies around
    # the ends of that run and around its hole, where an exchange changes the sum least.
    def guess_of_size(size)
      first, hole = run_with_hole(size)
      centres = [first, hole, first + size]
      core = (0...@question.size).min_by(@length) { |rank| centres.map { (rank - _1).abs }.min }
      taken = [*first..first + size] - [hole] - core
      [core, taken].map { |ranks| ranks.map { @question.order[_1] } }
    end

    def run_with_hole(size)
      lightest = @question.lightest
      last_start = [@question.size - size - 1, 0].max
      first = (0..last_start).bsearch { lightest[_1 + size + 1] - lightest[_1 + 1] >= @question.high } || last_start
      excess = lightest[first + size + 1] - lightest[first] - @question.high
      [first, (first..first + size).bsearch { @question.sorted[_1] >= excess } || (first + size)]
    end
  end
end
