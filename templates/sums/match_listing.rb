# frozen_string_literal: true

require_relative "solvers/listing_search"

module Combinum
  # Settles a tie by listing every match. It is tried now and then while another method is at work, and
  # spends about as much as that one does.
  class MatchListing
    FIRST_ALLOWANCE = 1_000_000

    def initialize(budget)
      @budget = budget
      @since = budget.spent
      @allowance = FIRST_ALLOWANCE
    end

    # The lowest mask, or nil if no try is due or the matches are too many.
    def lowest_mask(question)
      return if question.low < question.high || @budget.spent - @since < @allowance

      @allowance = 2 * (@budget.spent - @since)
      found = @budget.try(@allowance) { list(question) }
      @since = @budget.spent
      found
    end

    private

    def list(question)
      search = ListingSearch.new(question, @budget)
      mask = search.to_enum.map { |weights, left_out| mask_for(question.weights, weights, left_out) }.min
      question.weights.each_index.select { mask[_1] == 1 }
    end

    # The lowest mask that has the listed weights, or that has all but those.
    def mask_for(weights, listed, left_out)
      counts = listed.tally
      counts = weights.tally.merge(counts) { |_, all, out| all - out } if left_out
      weights.each_with_index.sum do |weight, index|
        counts[weight] = counts.fetch(weight, 0) - 1
        counts[weight] >= 0 ? 1 << index : 0
      end
    end
  end
end
