# frozen_string_literal: true

require_relative "finding_search"

module Combinum
  # Visits every match of one exact total, but those that differ only among equal weights.
  class ListingSearch < FindingSearch
    MATCH_WORK = 4000

    # The question has a match.
    def lowest_mask
      @direction = 0
      @positions = @given.weights.each_index.group_by { @given.weights[_1] }
      @lowest = @all = (1 << @given.size) - 1
      run
      (0...@given.size).select { @lowest[_1] == 1 }
    end

    private

    # Of equal weights, the lowest mask takes the first, and leaves out the last.
    def note(_sum, *last_ranks)
      @budget.spend(MATCH_WORK)
      counts = @sorted.values_at(*@ranks, *last_ranks).tally
      listed = counts.flat_map { |weight, n| complemented? ? @positions[weight].last(n) : @positions[weight].first(n) }
      mask = listed.sum { 1 << _1 }
      @lowest = [@lowest, complemented? ? @all ^ mask : mask].min
    end
  end
end
