# frozen_string_literal: true

require_relative "../converters/elements"

module Combinum
  # Each slot takes the later values in turn. Swapping them in keeps the rest in order.
  class Derangements
    def self.read(source) = new(Elements.of(source))

    def initialize(list)
      @list = list
    end

    # `values` are positions, and `turns` says how many of the later ones each slot has had.
    def walk(values = [*@list.each_index], turns = [0] * @list.size)
      list = @list
      size = list.size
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
      while slot >= 0
        turns[slot] += 1
        other = slot + turns[slot]
        break if other < values.size

        values << values.delete_at(slot)
        turns[slot] = 0
        slot -= 1
      end
      values[slot], values[other] = values[other], values[slot] if slot >= 0
      slot
    end
  end
end
