# frozen_string_literal: true

require_relative "../../solvers/dynamic_programming/count_table"

module Combinum
  # A Census for totals that lie close together.
  class CensusByTable
    def initialize(steps)
      @steps = steps
      @table = CountTable.new(steps, Budget.new, spare_bits: steps.sized? ? 0 : steps.top.bit_length)
    end

    def cost = 1.5 * @table.cost
    def prepare = @table.fill
    def remove(indices) = @table.divide(indices.first, indices.size)
    def count(picks, sizes) = @table.ways(length_of(picks), @steps.sized? ? sizes : 0..0)
    def take(picks, most) = @table.advance(length_of(picks), most)

    private

    def length_of(picks) = picks.sum { @steps.lengths[_1] }
  end
end
