# frozen_string_literal: true

require_relative "../converters/elements"

module Combinum
  # Each pair's second slot takes the later elements in turn. Swapping them in keeps the rest in order.
  class Pairings
    def self.read(source) = new(Elements.of(source))

    def initialize(list)
      @list = list
    end

    # `order` has the elements pair by pair, and `turns` says how many of the later ones each slot has had.
    def walk(order = @list + [], turns = [0] * @list.size)
      return if order.size.odd?

      yield pairs_of(order)
      yield pairs_of(order) while advance(order, turns)
    end

    private

    # `each_slice` would double the walk's time.
    def pairs_of(order)
      pairs = []
      slot = 0
      while slot < order.size
        pairs << [order[slot], order[slot + 1]]
        slot += 2
      end
      pairs
    end

    def advance(order, turns)
      slot = order.size - 3
      while slot >= 0
        turns[slot] += 1
        other = slot + turns[slot]
        if other < order.size
          order[slot], order[other] = order[other], order[slot]
          return true
        end
        order << order.delete_at(slot)
        turns[slot] = 0
        slot -= 2
      end
      false
    end
  end
end
