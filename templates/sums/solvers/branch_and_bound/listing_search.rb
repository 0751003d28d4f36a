# frozen_string_literal: true

require_relative "finding_search"

module Combinum
  # Lists every match of one exact total, but those that differ only among equal weights.
  class ListingSearch < FindingSearch
    # Yields the weights of each, and whether they are those that it leaves out.
    def each(&block)
      @block = block
      @direction = 0
      run
    end

    private

    def note(_sum, *last_ranks)
      @budget.spend(NODE_WORK + (300 * @sorted.size))
      @block.call((@ranks + last_ranks).map { @sorted[_1] }, complemented?)
    end
  end
end
