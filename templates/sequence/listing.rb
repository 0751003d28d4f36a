# frozen_string_literal: true

require_relative "../converters/check"

module Combinum
  # Collects a Sequence's items. It asks for their number only once they prove to be many, since a count
  # can be slower than a short walk.
  module Listing
    ENTRIES_BEFORE_COUNTING = 2**18

    # `inner_entries` is how many each item holds within its groups. The block gives the number of items.
    def self.of(sequence, inner_entries)
      items = []
      entries = 0
      sequence.each do |item|
        items << item
        next if entries > ENTRIES_BEFORE_COUNTING

        entries += 1 + item.size + inner_entries
        Check.size(yield) if entries > ENTRIES_BEFORE_COUNTING
      end
      items
    end
  end
end
