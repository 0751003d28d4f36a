# frozen_string_literal: true

require_relative "swap_walk"

module Combinum
  # Every slot takes turns.
  class Derangements < SwapWalk
    # `values` are positions.
    def walk(values = [*@list.each_index], turns = [0] * @list.size)
      list = @list
      size = list.size
      slot = 0
      while slot
        slot += 1 while slot < size && values[slot] != slot
        yield values.map { list[_1] } if slot == size
        slot = turn(values, turns, [slot, size - 2].min, 1)
      end
    end
  end
end
