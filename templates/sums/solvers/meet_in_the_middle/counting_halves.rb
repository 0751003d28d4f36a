# frozen_string_literal: true

require_relative "merged_halves"

module Combinum
  # A note is the number of subsets with that total.
  class CountingHalves < MergedHalves
    def count
      matches = 0
      each_pair do |outer, inner|
        totals = inner.keys.sort!
        running = Question.running_totals(totals.map { inner[_1] })
        Sweep.each(outer.keys.sort!, totals, @steps.bottom, @steps.top) do |total, first, stop|
          matches += outer[total] * (running[stop] - running[first])
        end
      end
      matches
    end

    private

    def start = 1
    def joined(old, ways, choices) = (old || 0) + (ways * choices)

    # A row of binomial coefficients, or of ones where choices within a kind count once.
    def notes_of(group)
      return [1] * usable(group) if @steps.question.kinds

      choices = 1
      (1..usable(group)).map { |times| choices = choices * (group.indices.size + 1 - times) / times }
    end
  end
end
