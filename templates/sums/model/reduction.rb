# frozen_string_literal: true

require_relative "steps"
require_relative "../budget"

module Combinum
  # A question without the elements that its bounds force in or out.
  class Reduction
    # Settling some elements can force others. Later rounds seldom pay.
    ROUNDS = 3

    # `indices` are those of the elements that are left, and `taken` those that are forced in.
    attr_reader :question, :steps, :indices, :taken

    # Yields the reduced question's Steps and `indices`, and expands the subset that the block returns.
    def self.solve(question, budget)
      reduction = new(question, budget)
      picks = yield reduction.steps, reduction.indices if reduction.possible?
      reduction.expand(picks) if picks
    end

    def initialize(question, budget)
      @question = question
      @indices = [*0...question.size]
      @taken = []
      (0..ROUNDS).each do |round|
        break unless @question.possible?

        budget.spend(15_000 + (1200 * @question.size))
        @steps = Steps.new(@question)
        break if round == ROUNDS || none_forced?

        drop_forced
      end
    end

    def possible? = @question.possible? && @steps.bottom <= @steps.top
    def expand(picks) = (@taken + picks.map { @indices[_1] }).sort

    # What is left of a match, by the indices of the reduced question.
    def restrict(picks) = picks.filter_map { |pick| @indices.bsearch_index { |index| pick <=> index } }

    private

    # A step that is longer than the greatest total is never taken.
    def none_forced? = (@steps.lengths.max || 0) <= [@steps.top, 0].max

    def drop_forced
      free, forced = @steps.lengths.each_index.partition { @steps.lengths[_1] <= @steps.top }
      held = forced.select { @steps.leaves[_1] }
      @question = @question.part(free, held)
      @taken += held.map { @indices[_1] }
      @indices = free.map { @indices[_1] }
    end
  end
end
