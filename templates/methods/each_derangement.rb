# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/elements"

module Combinum
  # Each slot takes the later values in turn. Swapping keeps the rest in order.
  class Derangements
    def initialize(source)
      @list = Elements.of(source)
    end

    def walk(values = [*0...@list.size], turns = [0] * @list.size)
      size = (list = @list).size
      slot = 0
      while slot >= 0
        slot += 1 while slot < size && values[slot] != slot
        yield values.map { list[_1] } if slot == size
        slot = turn(values, turns, [slot, size - 2].min)
      end
    end

    private

    # Gives the last slot up to this one that has another value to take its next. Returns that slot.
    def turn(values, turns, slot)
      until slot < 0 || (other = slot + (turns[slot] += 1)) < values.size
        values << values.delete_at(slot)
        turns[slot] = 0
        slot -= 1
      end
      values[slot], values[other] = values[other], values[slot] if slot >= 0
      slot
    end
  end

  add Enumerable do
    def each_derangement(&) = Family.run(Derangements, self, :each_derangement, &)
  end
end
