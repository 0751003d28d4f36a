# frozen_string_literal: true

require_relative "sums"

module Combinum
  # For the ways that index by the sum, which is measured from the least of all. A negative weight is
  # taken at the start, and its step is to leave it out.
  class Sums
    private

    def top = @high - @least
    def bottom = @low - @least
    def dense_cost = @sized || top > 2**27 ? INF : @weights.size * top * 60

    # For each element, its step and the totals of the later ones from which that can lead to a match.
    def bands
      earlier = 0
      @weights.map do |weight|
        earlier += weight.abs
        [weight.abs, [bottom - earlier, 0].max, [@most - @least - earlier, top - weight.abs].min]
      end
    end

    # The subset whose steps the block names, given each position from the top down.
    def stepped(positions = @weights.each_index)
      positions.reverse_each.reject { yield(_1) == (@weights[_1] < 0) }.reverse
    end
  end
end
