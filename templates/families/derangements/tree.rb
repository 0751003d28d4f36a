# frozen_string_literal: true

require_relative "jumps"
require_relative "../free"
require_relative "../../searches/searching"

module Combinum
  # A node is the free positions.
  class DerangementTree
    def initialize(list)
      @list = list
    end

    def root = [*@list.each_index]
    def item?(free) = free.empty?
    def child(free, position) = Free.without(free, [position])
    def entry(_free, position) = @list[position]

    def choice_after(free, before)
      slot = @list.size - free.size
      # The last slot's own value must be gone before it.
      candidates = free.size == 2 && free.last == @list.size - 1 ? free.last(1) : free
      first = candidates.bsearch_index { _1 > (before || -1) }
      candidates[first, 2].find { _1 != slot } if first
    end
  end

  class DerangementJumps
    def trees(from, to) = [StretchTree.of(DerangementTree.new(@elements), from, to)]
  end
end
