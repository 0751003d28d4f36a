# frozen_string_literal: true

require_relative "."
require_relative "../../shared/jumps"

module Combinum
  # A path is the positions. A value below a slot is free, and one above it is bound: its own slot is
  # to come. `all` counts the ways to go on, and `fewer` those with one slot and one bound value less.
  module DerangementJumps
    include Jumps

    def count = counts.last

    def walk(path = nil, &)
      return super(&) unless path

      unused = path.sort
      super(path, path.map { |value| unused.bsearch_index { _1 >= value }.tap { unused.delete_at(_1) } }, &)
    end

    private

    def counts = @counts ||= @list.each_index.inject([0, 1]) { |(fewer, all), others| [all, (fewer + all) * others] }
    def encode(item) = positions(@list).then { |index| item.map { index[_1] } if item.is_a?(Array) }

    def trace
      unused = [*0...@list.size]
      fewer, all = counts
      Array.new(unused.size) do |slot|
        free, past = edges(unused, slot)
        bound = unused.size - past
        each_free, each_bound = shares(fewer, all, free, bound, past > free)
        index = yield(each_free, unused.first(free)) || (past + (yield(each_bound, unused.drop(past)) || break))
        fewer, all = index < free ? [each_bound - each_free, each_free] : if_bound(each_free, each_bound, past, bound)
        unused.delete_at(index)
      end
    end

    # Where the free values end, and where the bound ones begin.
    def edges(unused, slot) = [slot, slot + 1].map { |edge| unused.bsearch_index { _1 >= edge } || unused.size }

    # How many items go on with each free value, and with each bound one.
    def shares(fewer, all, free, bound, own)
      own ? [fewer, (all - (fewer * free)) / [bound, 1].max] : [(all - (fewer * bound)) / free, fewer]
    end

    def if_bound(each_free, each_bound, past, bound)
      [(each_free - ((each_bound - each_free) * (past - 1))) / [bound - 1, 1].max, each_bound]
    end
  end
  Derangements.prepend(DerangementJumps)
end
