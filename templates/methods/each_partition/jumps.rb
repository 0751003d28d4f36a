# frozen_string_literal: true

require_relative "."
require_relative "../../shared/jumps"
require_relative "../../shared/boxes"

module Combinum
  # A path is the parts.
  class Partitions
    include Jumps

    def count = @count ||= @counts.min ? [boxes.total, 1].max : 0

    def seek(at)
      from_end = count - 1 - at
      left = boxes
      parts = []
      while left.rest > 0
        part, smaller = left.take { |_, items| items > from_end }
        from_end -= smaller
        parts << part
      end
      parts.fill(1, parts.size, Check.size(ones))
    end

    private

    # How many 1s end every item. With many parts, leaving them out makes the table small.
    def ones = [(2 * @counts.begin) - @total, 0].max
    def boxes = Boxes.new(@total - ones, [@counts.begin - 1 - ones, @counts.end - ones])

    def encode(item)
      return unless item.is_a?(Array) && item.all?(Integer) && item.all?(1..)

      item if item.sum == @total && @counts.cover?(item.size) && item == item.sort.reverse
    end

    def locate(parts)
      left = boxes
      count - 1 - parts.first(parts.size - ones).sum { |wanted| left.take { |part, _| part >= wanted }.last }
    end
  end
end
