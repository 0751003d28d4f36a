# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/elements"

module Combinum
  # Each pair's second slot takes the later elements in turn. Swapping keeps the rest in order.
  class Pairings
    def initialize(source)
      @list = Elements.of(source)
    end

    def walk(order = @list.dup, turns = [0] * @list.size)
      size = order.size
      slot = size.even? ? 0 : -1
      while slot >= 0
        pairs = []
        slot = -2
        pairs << [order[slot], order[slot + 1]] while (slot += 2) < size
        yield pairs
        slot = size - 3
        until slot < 0 || (other = slot + (turns[slot] += 1)) < size
          order << order.delete_at(slot)
          turns[slot] = 0
          slot -= 2
        end
        order[slot], order[other] = order[other], order[slot] if slot >= 0
      end
    end
  end

  add Enumerable do
    def each_pairing(&) = Family.run(Pairings, self, :each_pairing, &)
  end
end
