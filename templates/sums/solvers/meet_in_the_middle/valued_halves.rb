# frozen_string_literal: true

require_relative "merged_halves"

module Combinum
  # A note is the least penalty of the subsets with that total: the negated value, above the bits of the
  # mask. Penalties add up, so the least gives the greatest value with the lowest mask.
  class ValuedHalves < MergedHalves
    def initialize(steps, values, budget)
      super(steps, budget)
      @values = values
    end

    def best
      least = to_enum(:each_pair).filter_map { |outer, inner| least_penalty(outer, inner) }.min or return
      mask = least + @steps.subset([]).sum { 1 << _1 }
      @values.each_index.select { mask[_1] == 1 }
    end

    # It is also a way to find a match with the highest sum (1), the lowest (-1), or any sum (0).
    def find(direction)
      @values = @steps.question.weights.map { _1 * direction }
      best
    end

    private

    def start = 0

    def joined(old, penalty, more)
      penalty += more
      old && old < penalty ? old : penalty
    end

    def notes_of(group)
      penalties = group.indices.map do |index|
        penalty = (-@values[index] << @steps.size) + (1 << index)
        @steps.leaves[index] ? -penalty : penalty
      end
      Question.running_totals(penalties.min(usable(group))).drop(1)
    end

    # With one end open, an entry is dominated by one nearer to that end with a lower penalty.
    def thin(layer)
      open_below, open_above = @steps.open_ends
      return unless open_below || open_above

      least = INFINITY
      totals = layer.keys.sort!
      (open_below ? totals : totals.reverse).each do |total|
        next layer.delete(total) if layer[total] >= least

        least = layer[total]
      end
    end

    # `leaders` are the partners that no later one beats: a sliding-window minimum.
    def least_penalty(outer, inner)
      totals = inner.keys.sort!
      penalties = totals.map { inner[_1] }
      leaders = []
      candidates = []
      Sweep.each(outer.keys.sort!, totals, @steps.bottom, @steps.top) do |total, first, stop|
        ((leaders.last || -1) + 1...stop).each { enter(leaders, _1, penalties) }
        leaders.shift while leaders.first < first
        candidates << (outer[total] + penalties[leaders.first])
      end
      candidates.min
    end

    def enter(leaders, partner, penalties)
      leaders.pop while leaders.last && penalties[leaders.last] >= penalties[partner]
      leaders << partner
    end
  end
end
