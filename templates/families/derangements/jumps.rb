# frozen_string_literal: true

require_relative "../derangements"
require_relative "../../sequence/jumps"

module Combinum
  # A path is the positions. At each slot, an unused value is *free* if its own slot is past, and *bound*
  # if that is to come. Two counts are carried along: `all` the ways to go on, and `fewer`, the ways with
  # one slot and one bound value less.
  class DerangementJumps < Jumps
    def count = first_counts.last

    def walk_from(path, &)
      unused = path.sort
      turns = path.map do |value|
        turn = unused.bsearch_index { _1 >= value }
        unused.delete_at(turn)
        turn
      end
      @family.walk(path, turns, &)
    end

    private

    def first_counts
      @first_counts ||= @elements.each_index.inject([0, 1]) { |(fewer, all), others| [all, (fewer + all) * others] }
    end

    def encode(item)
      index = positions
      item.map { index[_1] } if item.is_a?(Array)
    end

    def trace(&block)
      unused = [*@elements.each_index]
      counts = first_counts
      Array.new(unused.size) do |slot|
        index, counts = choose(unused, slot, counts, &block)
        break unless index

        unused.delete_at(index)
      end
    end

    # The index of the slot's value among the unused ones, and the counts after it.
    def choose(unused, slot, counts)
      free, first_bound = [slot, slot + 1].map { |edge| unused.bsearch_index { _1 >= edge } || unused.size }
      bound = unused.size - first_bound
      each_free, each_bound = shares(counts, free, bound, first_bound > free)
      index = yield(each_free, unused.first(free))
      return [index, [each_bound - each_free, each_free]] if index

      index = yield(each_bound, unused.drop(first_bound)) or return
      fewer = (each_free - ((each_bound - each_free) * (first_bound - 1))) / [bound - 1, 1].max
      [first_bound + index, [fewer, each_bound]]
    end

    # How many items go on with each free value, and with each bound one.
    def shares((fewer, all), free, bound, own_is_unused)
      return [fewer, (all - (fewer * free)) / [bound, 1].max] if own_is_unused

      [(all - (fewer * bound)) / free, fewer]
    end
  end

  class Derangements
    def jumps = DerangementJumps.new(self, elements: @list)
  end
end
