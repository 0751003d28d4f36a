# frozen_string_literal: true

require_relative "../../planning/counting"

module Combinum
  # A Census that makes each count afresh, where no table would fit or pay.
  class CensusAfresh
    def initialize(question, sized)
      @question = question
      @sized = sized
      @left = [*0...question.size]
      @taken = []
    end

    # Later counts are of fewer elements and less of a sum.
    def cost = @question.size * (Counting.new.cost(Steps.new(@question, sized: @sized)) + (8000 * @question.size)) / 4

    def prepare = nil
    def remove(indices) = @left -= indices
    def take(picks, _most) = @taken += picks

    def count(picks, sizes)
      rest = @question.part(@left, @taken + picks)
      Counting.new.count(@sized ? rest.with_sizes(Limits.cut(sizes, rest.sizes.begin, rest.sizes.end)) : rest)
    end
  end
end
