# frozen_string_literal: true

require_relative "span"
require_relative "limits"
require_relative "without"

module Combinum
  # Groupings in the order of their groups' positions. A node is the free positions, and the number of groups.
  class LexGroups
    def initialize(list, counts, sizes)
      @list = list
      @span = Span.new(*(Limits.cut(sizes, 1, list.size).minmax.map { _1 || (list.size + 1) }))
      @counts = Limits.cut(counts, -(-list.size / @span.high), list.size / @span.low)
    end

    def top = [[*0...@list.size], 0]
    def whole?((free, _)) = free.empty?
    def child((free, done), group) = [Free.without(free, group), done + 1]

    # A group is followed by its extensions, and then by those of its beginnings with a later member.
    def choice_after((free, done), before)
      group = [*before]
      after = group.last || -1
      until free.empty?
        from = free.bsearch_index { _1 > after }
        size = from && @span.least_part(free.size, group.size + 1, @counts.begin - done - 1, @counts.end - done - 1)
        return group + free[from, size - group.size] if size && from + size - group.size <= free.size

        after = group.pop
        break if group.empty?
      end
    end

    def walk(groups = @counts.min && [])
      return unless groups

      nodes = groups.each_with_object([top]) { |group, all| all << child(all.last, group) }
      until nodes.empty?
        yield(groups.map { |group| group.map { @list[_1] } }) if whole?(nodes.last)
        group = choice_after(nodes.last, nil)
        group = choice_after(nodes.last, groups.pop) until group || (nodes.pop && nodes.empty?)
        nodes << child(nodes.last, (groups << group).last) if group
      end
    end
  end
end
