# frozen_string_literal: true

require_relative "../span"
require_relative "../free"
require_relative "../../converters/limits"

module Combinum
  # Groupings in the order of their groups' positions. A node is the free positions and the number of
  # groups so far, and a choice is the next group.
  class GroupTree
    attr_reader :list, :counts, :span

    def initialize(list, counts, sizes)
      @list = list
      sizes = Limits.cut(sizes, 1, list.size)
      @span = Span.new(sizes.min || (list.size + 1), sizes.max || (list.size + 1))
      @counts = Limits.cut(counts, (list.size + @span.high - 1) / @span.high, list.size / @span.low)
    end

    def empty? = @counts.none?
    def root = [[*@list.each_index], 0]
    def item?((free, _)) = free.empty?
    def child((free, groups), group) = [Free.without(free, group), groups + 1]
    def entry(_node, group) = group.map { @list[_1] }.freeze

    # A group is followed by its extensions, and then by those of its beginnings with a later member.
    def choice_after((free, groups), before)
      return if free.empty?
      return extension([], -1, free, groups) unless before

      found = extension(before, before.last, free, groups)
      (before.size - 1).downto(1) do |kept|
        break if found

        found = extension(before.first(kept), before[kept], free, groups)
      end
      found
    end

    private

    # The first group that goes on from `start` with positions beyond `passed`.
    def extension(start, passed, free, groups)
      first = free.bsearch_index { _1 > passed } or return
      size = @span.least_part(free.size, start.size + 1, @counts.begin - groups - 1, @counts.end - groups - 1)
      start + free[first, size - start.size] if size && first + size - start.size <= free.size
    end
  end
end
