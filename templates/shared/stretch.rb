# frozen_string_literal: true

module Combinum
  # The part of a tree between two paths, either of which may be nil. A node has the tree's own, and its
  # depth on each of the two while it is on them.
  Stretch = Struct.new(:tree, :from, :to) do
    def self.of(tree, from, to) = from || to ? new(tree, from, to) : tree

    # Where each size has a tree of its own, from the block.
    def self.by_size(sizes, from, to)
      sizes = sizes.to_a
      sizes = sizes[sizes.index(from.size)..sizes.index(to.size)] if from
      sizes.lazy.map { of(yield(_1), (from if from&.size == _1), (to if to&.size == _1)) }
    end

    def top = [tree.top, from && 0, to && 0]
    def entry((node, _), choice) = tree.entry(node, choice)
    def whole?((node, low, _)) = tree.whole?(node) && !(low && from[low])

    def child((node, low, high), choice)
      [tree.child(node, choice), (low + 1 if low && from[low] == choice), (high + 1 if high && to[high] == choice)]
    end

    def choice_after((node, low, high), before)
      return if high && [nil, before].include?(to[high])

      (from[low] if low && !before) || tree.choice_after(node, before)
    end
  end
end
