# frozen_string_literal: true

require_relative "../converters/check"

module Combinum
  # For the Jumps of a family whose count can be refused although its items are few.
  module WalkedSize
    # No memory holds items with this many entries in all, so walking on would prove nothing.
    HOPELESS_ENTRIES = 2**30

    def list_size
      count
    rescue RangeError
      items = 0
      entries = 0
      walk do |item|
        items += 1
        entries += item.size
        return INFINITY if items > 2**27 || entries > HOPELESS_ENTRIES
      end
      items
    end
  end
end
