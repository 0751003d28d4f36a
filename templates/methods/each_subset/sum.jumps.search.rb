# frozen_string_literal: true

require_relative "sum.jumps"
require_relative "../../shared/searches"

module Combinum
  # A node is the picks, and its next choice is that of the next match.
  SumTree = Struct.new(:list, :sums, :sizes, :finder) do
    def top = []
    def whole?(picks) = sizes.cover?(picks.size) && picks.sum { sums.weights[_1] }.between?(sums.low, sums.high)
    def child(picks, at) = picks + [at]
    def entry(_picks, at) = list[at]

    def choice_after(picks, before)
      at = (before || picks.last || -1) + 1
      return if at == list.size || picks.size >= sizes.end

      finder.walk(sizes, picks + [at]) { return (_1[picks.size] if _1.first(picks.size) == picks) }
      nil
    end
  end

  class SumSubsets
    def trees(from, to)
      return if binary?

      finder = SumSearch.new(@sums, false)
      return [Stretch.of(SumTree.new(@all.list, @sums, @sums.sizes, finder), from, to)] if @all.order == :lex

      Stretch.by_size(passes.map(&:begin), from, to) { SumTree.new(@all.list, @sums, _1.._1, finder) }
    end
  end
end
