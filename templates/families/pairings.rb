# frozen_string_literal: true

require_relative "swap_walk"

module Combinum
  # Only each pair's second slot takes turns.
  class Pairings < SwapWalk
    # `order` has the elements pair by pair.
    def walk(order = @list + [], turns = [0] * @list.size)
      return if order.size.odd?

      yield pairs_of(order)
      yield pairs_of(order) while turn(order, turns, order.size - 3, 2)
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
  end
end
