# frozen_string_literal: true

require_relative "jumps"
require_relative "../../searches/selection_tree"

module Combinum
  class SubsetJumps
    def tree? = @order != :binary

    def trees(from, to)
      return [] if @sizes.none?
      return [StretchTree.of(SelectionTree.new(@elements, @sizes), from, to)] if @order == :lex

      sizes = @order == :size ? @sizes : @sizes.reverse_each
      StretchTree.by_size(sizes, from, to) { |size| SelectionTree.new(@elements, size..size) }
    end
  end
end
