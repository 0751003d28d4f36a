# frozen_string_literal: true

require_relative "../solvers/branch_and_bound/listing_search"

module Combinum
  # Settles a tie by listing every match. It is tried now and then while another method is at work, and
  # spends about half as much as that one does.
  class MatchListing
    # A few questions end a tie sooner than a listing would.
    PICKS_BEFORE_A_TRY = 6

    def initialize(budget)
      @budget = budget
      @since = budget.spent
      @picks = 0
    end

    # It is asked once for each pick. The lowest mask, or nil if no try is due or the matches are too many.
    def lowest_mask(question)
      @picks += 1
      return if question.low < question.high || @picks % PICKS_BEFORE_A_TRY != 0

      found = @budget.try((@budget.spent - @since) / 2) { list(question) }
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
