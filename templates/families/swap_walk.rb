# frozen_string_literal: true

require_relative "../converters/elements"

module Combinum
  # A walk in which slots take the later values in turn. Swapping them in keeps the rest in order.
  class SwapWalk
    def self.read(source) = new(Elements.of(source))

    def initialize(list)
      @list = list
    end

    private

    # Going back from `slot` by `stride`, gives the first slot that has another value to take its next.
    # Returns that slot, or nil. `turns` says how many of the later values each slot has had.
    def turn(values, turns, slot, stride)
      while slot >= 0
        turns[slot] += 1
        other = slot + turns[slot]
        if other < values.size
          values[slot], values[other] = values[other], values[slot]
          return slot
        end
        values << values.delete_at(slot)
        turns[slot] = 0
        slot -= stride
      end
    end
  end
end
