# frozen_string_literal: true

require_relative "lex_groups/tree"
require_relative "../converters/choice"
require_relative "../converters/elements"

module Combinum
  # Set partitions in lexicographic order, with limits on the groups' sizes. A path is the groups' positions.
  class LexGroups
    def self.read(source, counts, size, order)
      Choice.read(order, "order:", [:lex]) unless order.nil?
      sizes = Limits.read(size, "size:")
      new(GroupTree.new(Elements.of(source), counts, sizes))
    end

    def initialize(tree)
      @tree = tree
    end

    def walk(groups = [])
      return if @tree.empty?

      list = @tree.list
      nodes = groups.each_with_object([@tree.root]) { |group, path| path << @tree.child(path.last, group) }
      until nodes.empty?
        yield(groups.map { |group| group.map { list[_1] } }) if @tree.item?(nodes.last)
        advance(nodes, groups)
      end
    end

    private

    # To the next node, depth first. After the last there are no nodes left.
    def advance(nodes, groups)
      group = @tree.choice_after(nodes.last, nil)
      until group
        nodes.pop
        return if nodes.empty?

        group = @tree.choice_after(nodes.last, groups.pop)
      end
      groups << group
      nodes << @tree.child(nodes.last, group)
    end
  end
end
