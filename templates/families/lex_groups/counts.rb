# frozen_string_literal: true

require_relative "../../counting/binomial"
require_relative "../../converters/check"

module Combinum
  # How many ways some elements can be sorted into groups of limited sizes.
  class GroupCounts
    def initialize(n, counts, span)
      @n = n
      @counts = counts
      @low = span.low
      @high = span.high
      @endings = {}
    end

    # The ways to finish with `rest` elements, after so many groups.
    def endings(rest, groups)
      fewest = [@counts.begin - groups, (rest + @high - 1) / @high].max
      most = [@counts.end - groups, rest / @low].min
      @endings[[rest, fewest, most]] ||= (fewest..most).sum { |more| rows[more][rest] }
    end

    private

    # For each number of groups, a Hash from a number of elements to their groupings.
    def rows
      @rows ||= begin
        Check.size((0..@counts.end).sum { sizes_for(_1).size })
        @least_groups = Hash.new { |known, others| known[others] = Binomial.choose(others, @low - 1) }
        @full_groups = Hash.new { |known, others| known[others] = Binomial.choose(others, @high) }
        (1..@counts.end).each_with_object([{ 0 => 1 }]) { |groups, rows| rows << row(groups, rows.last) }
      end
    end

    def sizes_for(groups) = groups * @low..[@n, groups * @high].min

    # The last element joins a group, unless that is full, or else it completes a least one.
    def row(groups, fewer)
      sizes_for(groups).each_with_object({}) do |size, row|
        joins = groups * row.fetch(size - 1, 0)
        overfills = @full_groups[size - 1] * fewer.fetch(size - 1 - @high, 0)
        completes = @least_groups[size - 1] * fewer.fetch(size - @low, 0)
        row[size] = joins - overfills + completes
      end
    end
  end
end
