# frozen_string_literal: true

require_relative "."
require_relative "../../shared/jumps"

module Combinum
  # A path is the position of each pair's second element.
  module PairingJumps
    include Jumps

    def count = @count ||= (@list.size - 1).step(0, -2).inject(1, :*)

    def walk(path = nil, &)
      return super(&) unless path

      free = [*0...@list.size]
      turns = []
      order = path.flat_map do |partner|
        first = free.shift
        turns.push(0, free.bsearch_index { _1 >= partner })
        @list.values_at(first, free.delete_at(turns.last))
      end
      super(order, turns, &)
    end

    private

    def nesting = 2

    def encode(item) = positions(@list).then { |index| item.map { index[_1[1]] } if nested?(item) }

    def trace
      each = count
      free = [*0...@list.size]
      Array.new(free.size / 2) do
        free.shift
        free.delete_at(yield(each /= free.size, free) || break)
      end
    end
  end
  Pairings.prepend(PairingJumps)
end
