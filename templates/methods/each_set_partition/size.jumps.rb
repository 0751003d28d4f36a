# frozen_string_literal: true

require_relative "size"
require_relative "../../shared/jumps"
require_relative "../../shared/count"

module Combinum
  # A path is the groups' positions.
  class LexGroups
    include Jumps

    def count = @count ||= @counts.min ? endings(@list.size, 0) : 0

    private

    def nesting = 2

    def encode(item)
      index = positions(@list)
      item.flat_map { |group| [*group.drop(1).map(&index), :close] } if nested?(item)
    end

    def endings(rest, done)
      groups = [@counts.begin - done, -(-rest / @span.high)].max..[@counts.end - done, rest / @span.low].min
      (@endings ||= {})[[rest, groups]] ||= groups.sum { rows[_1][rest] }
    end

    # For each number of groups, the groupings of each number of elements. The last element joins a
    # group, unless that is full, or else completes a least one.
    def rows
      @rows ||= begin
        low, high = *@span
        Check.size((0..@counts.end).sum { [@list.size, _1 * high].min - (_1 * low) + 1 })
        least, full = [low - 1, high].map { |k| Hash.new { _1[_2] = Count.choose(_2, k) } }
        (1..@counts.end).each_with_object([{ 0 => 1 }]) { |groups, all| all << row(groups, all.last, least, full) }
      end
    end

    def row(groups, fewer, least, full)
      low, high = *@span
      (groups * low..[@list.size, groups * high].min).each_with_object({}) do |m, row|
        row[m] = (groups * row.fetch(m - 1, 0)) + (least[m - 1] * fewer.fetch(m - low, 0)) -
                 (full[m - 1] * fewer.fetch(m - 1 - high, 0))
      end
    end

    def trace(&)
      node = top
      groups = []
      node = child(node, (groups << (trace_group(*node, &) || return)).last) until whole?(node)
      groups
    end

    # `ways` are those to finish once the group has taken 0, 1, 2... more members.
    def trace_group(free, done)
      ways = (1..[@span.high, free.size].min).map { _1 < @span.low ? 0 : endings(free.size - _1, done + 1) }
      group = [free[at = 0]]
      until yield(ways.shift || return, [:close])
        at = (at + 1...free.size).find { yield(spread(ways, free.size - _1 - 1), [free[_1]]) } or return
        group << free[at]
      end
      group
    end

    def spread(ways, candidates)
      choices = 1
      ways.each_with_index.sum do |ends, more|
        ends * (more == 0 ? 1 : choices = choices * (candidates - more + 1) / more)
      end
    end
  end
end
