# frozen_string_literal: true

require_relative "../partitions"
require_relative "../../sequence/jumps"
require_relative "../../counting/partition_counts"

module Combinum
  class PartitionJumps < Jumps
    def initialize(family, total, counts)
      super(family)
      @total = total
      @counts = counts
      # How many 1s end every item. With many parts, leaving them out makes the table small.
      @ones = [(2 * counts.begin) - total, 0].max
    end

    def count = @count ||= @counts.none? ? 0 : [partition_counts.total, 1].max

    def seek(position)
      from_end = count - 1 - position
      left = partition_counts
      parts = []
      while left.rest > 0
        part, smaller = left.take { |_, items| items > from_end }
        from_end -= smaller
        parts << part
      end
      parts.fill(1, parts.size, Check.size(@ones))
    end

    private

    def partition_counts = PartitionCounts.new(@total - @ones, @counts.begin - @ones..@counts.end - @ones)

    def encode(item)
      return unless item.is_a?(Array) && item.all?(Integer) && item.all?(1..)

      item if item.sum == @total && @counts.cover?(item.size) && item == item.sort.reverse
    end

    def locate(parts)
      left = partition_counts
      items_after = parts.first(parts.size - @ones).sum do |wanted|
        _, smaller = left.take { |part, _| part >= wanted }
        smaller
      end
      count - 1 - items_after
    end
  end

  class Partitions
    def jumps = PartitionJumps.new(self, @total, @counts)
  end
end
