# frozen_string_literal: true

require_relative "../lex_groups"
require_relative "counts"
require_relative "../../sequence/jumps"
require_relative "../../sequence/walked_size"

module Combinum
  # A group's choices are its members after the first, and then :close.
  class LexGroupJumps < Jumps
    include WalkedSize

    def initialize(family, tree)
      super(family, elements: tree.list, nesting: 2)
      @tree = tree
      @counts = GroupCounts.new(tree.list.size, tree.counts, tree.span)
    end

    def count = @tree.empty? ? 0 : @counts.endings(@elements.size, 0)

    private

    def encode(item)
      index = positions
      item.flat_map { |group| [*group.drop(1).map { index[_1] }, :close] } if groups?(item)
    end

    def trace(&)
      node = @tree.root
      groups = []
      until @tree.item?(node)
        group = trace_group(*node, &) or return
        groups << group
        node = @tree.child(node, group)
      end
      groups
    end

    def trace_group(free, groups)
      ways = ways_by_size(free.size, groups)
      group = [free.first]
      last = 0
      until yield(ways.shift || 0, [:close])
        last = (last + 1...free.size).find { |index| yield spread(ways, free.size - index - 1), [free[index]] }
        return unless last

        group << free[last]
      end
      group
    end

    # The ways to finish once the group has 1, 2, 3... members.
    def ways_by_size(free, groups)
      span = @tree.span
      (1..[span.high, free].min).map { |size| size < span.low ? 0 : @counts.endings(free - size, groups + 1) }
    end

    # The ways to finish, over all choices of 0, 1, 2... more members from the candidates.
    def spread(ways, candidates)
      choices = 1
      ways.each_with_index.sum do |endings, more|
        choices = choices * (candidates - more + 1) / more if more > 0
        endings * choices
      end
    end
  end

  class LexGroups
    def jumps = LexGroupJumps.new(self, @tree)
  end
end
