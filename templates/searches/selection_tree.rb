# frozen_string_literal: true

require_relative "searching"

module Combinum
  # Selections in lexicographic order. A node is the next position and the number taken.
  class SelectionTree
    # `successors` says which position is tried after each, if not simply the next.
    def initialize(list, sizes, successors = nil)
      @list = list
      @sizes = sizes
      @successors = successors
    end

    def root = [0, 0]
    def item?((_, taken)) = @sizes.cover?(taken)
    def child((_, taken), position) = [position + 1, taken + 1]
    def entry(_node, position) = @list[position]

    def choice_after((first, taken), before)
      position = before ? successor(before) : first
      needed = [@sizes.begin - taken, 1].max
      position if taken < @sizes.end && position + needed <= @list.size
    end

    private

    def successor(position) = @successors ? @successors[position] : position + 1
  end
end
