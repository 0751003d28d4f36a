# frozen_string_literal: true

require_relative "sum_steps"

module Combinum
  # The reachable sums as the bits of an Integer, after each element.
  class Sums
    private

    def bitset_cost = @sized || @weights.size * top > 2**33 ? INF : @weights.size * top / 20

    def by_bitset(lowest)
      rows = reach(lowest ? bottom : top)
      return if (wanted = rows.last >> bottom) == 0

      total = bottom + (lowest ? wanted & -wanted : wanted).bit_length - 1
      stepped do |at|
        next false unless rows[at + 1]

        step = @weights[at].abs
        (@weights[at] < 0 ? rows[at][total - step] == 1 : rows[at][total] == 0).tap { total -= step if _1 }
      end
    end

    # Once the ideal total is made, later elements would only raise the mask.
    def reach(ideal)
      mask = (2 << top) - 1
      @weights.each_with_object([1]) do |weight, rows|
        return rows if @least == 0 && rows.last[ideal] == 1

        row = weight.abs > top ? rows.last : rows.last | (rows.last << weight.abs)
        rows << (row > mask ? row & mask : row)
      end
    end
  end
end
