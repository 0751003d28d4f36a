# frozen_string_literal: true

require_relative "../sequence/jumps"
require_relative "descent"
require_relative "stretch_tree"

module Combinum
  # The Jumps of a family that is a tree have `trees(from, to)`, for the items between two paths.
  class Jumps
    def tree? = respond_to?(:trees)

    # What `prune` shows its block, and what it gives.
    def prefix(entries) = entries
    def item(entries) = @nesting > 1 ? entries.map { _1 + [] } : prefix(entries)
  end

  # The receiver of a search's Enumerator, whose `inspect` then shows the call as it was made.
  Search = Struct.new(:items, :block) do
    def inspect = items.inspect
    def backtrack(state, &) = items.__send__(:each_state, state, block, &)
    def prune(&) = items.__send__(:each_survivor, block, &)
  end

  # `prune` and `backtrack`.
  module Searching
    def backtrack(state, &step)
      check_search(step)
      indexed = takes_index?(step) ? step : ->(before, entry, _) { step.call(before, entry) }
      Search.new(self, indexed).to_enum(:backtrack, state)
    end

    def prune(&dead)
      check_search(dead)
      Search.new(self, dead).to_enum(:prune)
    end

    protected

    def descend(state, step, &)
      return if @length == 0

      from, to = [@start, @start + @length - 1].map { @jumps.seek(_1) } if @length
      @jumps.trees(from, to).each { |tree| Descent.new(tree).run(state, step, &) }
    end

    private

    def check_search(block)
      raise ArgumentError, "prune and backtrack need a block" unless block
      return if @jumps.nil? || @jumps.tree?

      raise ArgumentError, "these items form no tree: use order: :lex, on subsets or set partitions"
    end

    # What `inject` would take gets no index: a Symbol's proc, or a lambda that has no room for one.
    def takes_index?(step)
      return true unless step.lambda?
      return false if step.source_location.nil? && step.inspect.include?("(&:")

      kinds = step.parameters.map(&:first)
      kinds.include?(:rest) || kinds.count(:req) + kinds.count(:opt) != 2
    end

    def each_state(state, step, &)
      fixed.descend(state, step, &)
      self
    end

    # The state is the number of entries so far.
    def each_survivor(dead)
      items = fixed
      jumps = items.jumps
      entries = []
      step = lambda do |_, entry, index|
        entries[index] = entry
        index + 1 unless dead.call(jumps.prefix(entries[0, index + 1]))
      end
      items.descend(0, step) { |length| yield jumps.item(entries[0, length]) }
      self
    end
  end
  Sequence.include(Searching)
end
