# frozen_string_literal: true

module Combinum
  # The part of a tree between two paths, either of which may be nil. A node is the tree's own, with
  # its depth on each of the two paths while it is on that path.
  class StretchTree
    def self.of(tree, from, to) = from || to ? new(tree, from, to) : tree

    # Where each size has a tree of its own, which the block makes.
    def self.by_size(sizes, from, to)
      sizes = sizes.to_a
      sizes = sizes[sizes.index(from.size)..sizes.index(to.size)] if from
      sizes.lazy.map do |size|
        first, last = [from, to].map { |path| path if path&.size == size }
        of(yield(size), first, last)
      end
    end

    def initialize(tree, from, to)
      @tree = tree
      @from = from
      @to = to
    end

    def root = [@tree.root, @from && 0, @to && 0]
    def entry((node, _, _), choice) = @tree.entry(node, choice)

    def item?((node, on_from, _))
      before_the_first = on_from && on_from < @from.size
      @tree.item?(node) && !before_the_first
    end

    def child((node, on_from, on_to), choice)
      [@tree.child(node, choice), follow(@from, on_from, choice), follow(@to, on_to, choice)]
    end

    def choice_after((node, on_from, on_to), before)
      return if on_to && (on_to == @to.size || @to[on_to] == before)
      return @from[on_from] if on_from && on_from < @from.size && before.nil?

      @tree.choice_after(node, before)
    end

    private

    def follow(path, depth, choice) = (depth + 1 if depth && path[depth] == choice)
  end
end
