# frozen_string_literal: true

require_relative "position"

module Combinum
  module Draws
    # Yields `n` different positions below `size`, by a Fisher-Yates shuffle that stores only what it moves.
    def self.map(n, size, random)
      moved = Hash.new { |_, place| place }
      Array.new(Check.size([n, size].min)) do |here|
        offset = Position.read(random.rand(size - here))
        raise RangeError, "random.rand(n) must be in 0...n" unless offset.between?(0, size - here - 1)

        drawn = moved[here + offset]
        moved[here + offset] = moved[here]
        yield drawn
      end
    end
  end
end
