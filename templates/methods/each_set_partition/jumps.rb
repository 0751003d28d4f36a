# frozen_string_literal: true

require_relative "."
require_relative "../../shared/jumps"
require_relative "../../shared/series"

module Combinum
  # A path is each element's group number.
  class Groupings
    include Jumps

    def count = @counts.min ? (@totals ||= totals(*@counts.minmax)).last : 0

    private

    def nesting = 2

    def encode(item)
      index = positions(@list)
      return unless nested?(item)

      item.each_with_index.with_object([]) { |(group, number), path| group.each { path[index.fetch(_1, 0)] = number } }
    end

    # Entry d counts the partitions of low + d elements: sums of Stirling numbers.
    def totals(low, high)
      spare = @list.size - low
      Check.size((high * (spare + 1)) - (((high - low)**2) / 2))
      row = Series.one(spare)
      (0..high).each_with_object([0] * (spare + 1)) do |groups, sums|
        1.upto([@list.size - groups, spare].min) { row[_1] += groups * row[_1 - 1] }
        (groups - low).upto(spare) { sums[_1] += row[_1 + low - groups] } if groups >= low
      end
    end

    # With `open` groups, `endings[d]` counts the ways to place d + low - open more elements.
    def trace
      endings = @totals
      open = 0
      @list.size.downto(1).map do |left|
        entry = left + open - @counts.begin
        joined = yield(endings[entry - 1], [*0...open]) if entry > 0
        next joined if joined

        endings = Array.new(entry + 1) { _1 == 0 ? endings[0] : endings[_1] - (open * endings[_1 - 1]) }
        yield(endings[entry], [open]) or break
        (open += 1) - 1
      end
    end
  end
end
