# frozen_string_literal: true

require_relative "kinds"
require_relative "../converters/limits"

module Combinum
  # Selections without repeats. A path is the positions among the kinds.
  class DistinctCombinations
    # `sum:` is pasted only for a script that names it.
    def self.read(source, k = nil, sum: nil, by: nil)
      sizes = Limits.read(k, "k")
      return DistinctSums.read(source, sizes, sum, by) unless sum.nil? && by.nil?

      new(Kinds.read(source), sizes)
    end

    def initialize(kinds, sizes)
      @kinds = kinds
      @sizes = Limits.cut(sizes, 0, kinds.list.size)
    end

    def walk(picks = nil, &block)
      successors = @kinds.successors
      (picks&.size || @sizes.begin).upto(@sizes.end) do |size|
        walk_size(size == picks&.size ? picks : [*0...size], successors, &block)
      end
    end

    private

    # Refills the shortest tail that can start with the next kind.
    def walk_size(picks, successors)
      list = @kinds.list
      spare = list.size - picks.size
      while picks
        yield picks.map { list[_1] }
        slot = picks.size - 1
        slot -= 1 while slot >= 0 && successors[picks[slot]] - slot > spare
        return if slot < 0

        shift = successors[picks[slot]] - slot
        picks.fill(slot) { |later_slot| later_slot + shift }
      end
    end
  end
end
