# frozen_string_literal: true

require_relative "../pairings"
require_relative "../../sequence/jumps"

module Combinum
  # A path is the position of each pair's second element.
  class PairingJumps < Jumps
    def count = @count ||= (@elements.size - 1).step(0, -2).inject(1, :*)

    def walk_from(path, &)
      free = [*@elements.each_index]
      turns = []
      order = path.flat_map do |partner|
        first = free.shift
        turn = free.bsearch_index { _1 >= partner }
        turns.push(0, turn)
        @elements.values_at(first, free.delete_at(turn))
      end
      @family.walk(order, turns, &)
    end

    private

    def encode(item)
      index = positions
      item.map { |_, second| index[second] } if groups?(item)
    end

    def trace
      items_each = count
      free = [*@elements.each_index]
      Array.new(free.size / 2) do
        free.shift
        items_each /= free.size
        index = yield(items_each, free)
        break unless index

        free.delete_at(index)
      end
    end
  end

  class Pairings
    def jumps = PairingJumps.new(self, elements: @list, nesting: 2)
  end
end
