# frozen_string_literal: true

require_relative "jumps"
require_relative "../compositions/tree"

module Combinum
  # The tree of the runs' lengths, with runs for entries. A node is that tree's, and where the next run starts.
  class RunTree
    def initialize(list, lengths)
      @list = list
      @lengths = lengths
    end

    def root = [@lengths.root, 0]
    def item?((node, _)) = @lengths.item?(node)
    def choice_after((node, _), before) = @lengths.choice_after(node, before)
    def child((node, start), length) = [@lengths.child(node, length), start + length]
    def entry((_, start), length) = @list[start, length].freeze
  end

  class SplitJumps
    def trees(from, to) = @lengths.trees(from, to).map { |lengths| RunTree.new(@elements, lengths) }
  end
end
