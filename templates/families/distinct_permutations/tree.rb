# frozen_string_literal: true

require_relative "jumps"
require_relative "../free"
require_relative "../../searches/searching"

module Combinum
  # A node is the free positions among the kinds.
  class DistinctPermutationTree
    def initialize(kinds, k)
      @list = kinds.list
      @successors = kinds.successors
      @unused = @list.size - k
    end

    def root = [*@list.each_index]
    def item?(free) = free.size == @unused
    def child(free, position) = Free.without(free, [position])
    def entry(_free, position) = @list[position]

    def choice_after(free, before)
      first = before ? @successors[before] : 0
      free.bsearch { _1 >= first } unless item?(free)
    end
  end

  class DistinctPermutationJumps
    def trees(from, to) = @k.between?(0, @n) ? [StretchTree.of(DistinctPermutationTree.new(@kinds, @k), from, to)] : []
  end
end
