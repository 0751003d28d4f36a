# frozen_string_literal: true

require_relative "sequence"
require_relative "jumps"
require_relative "search"
require_relative "stretch"

module Combinum
  # A family that is a tree has `trees(from, to)`, for the items between two paths.
  module Jumps
    def trees(_from, _to) = nil
    def tree? = !trees(nil, nil).nil?
    def prefix(entries) = entries
    def item(entries) = nesting > 1 ? entries.map { _1 + [] } : prefix(entries)
  end

  class Sequence
    def backtrack(state, &step)
      searching(step) { |out| fixed.search(state, step, &out) }
    end

    def prune(&dead)
      searching(dead) do |out|
        family = (items = fixed).family
        path = []
        step = proc do |_, entry, index|
          path[index] = entry
          index + 1 unless dead.call(family.prefix(path[0, index + 1]))
        end
        items.search(0, step) { out.call(family.item(path[0, _1])) }
      end
    end

    protected

    def search(state, step, &)
      return if @length == 0

      ends = @length ? [@start, @start + @length - 1].map { @family.seek(_1) } : [nil, nil]
      @family.trees(*ends).each { Search.new(_1).run(state, step, &) }
    end

    private

    # A method's own Enumerator passes the block straight down, where a Yielder would add a call.
    def searching(block, &body)
      raise ArgumentError, "prune and backtrack need a block" unless block

      if @family && !@family.tree?
        raise ArgumentError,
              "these items form no tree: use order: :lex, on subsets or set partitions"
      end

      to_enum(:run_search, body)
    end

    def run_search(body, &out) = tap { body.call(out) }
  end
end
