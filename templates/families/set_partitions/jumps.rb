# frozen_string_literal: true

require_relative "../set_partitions"
require_relative "../../sequence/jumps"
require_relative "../../counting/series"

module Combinum
  # A path is each element's group number.
  class SetPartitionJumps < Jumps
    def initialize(family, list, counts)
      super(family, elements: list, nesting: 2)
      @counts = counts
      @spare = list.size - counts.begin
    end

    def count = @counts.none? ? 0 : totals.last

    private

    def encode(item)
      index = positions
      return unless groups?(item)

      numbers = []
      item.each_with_index do |group, number|
        group.each { |element| numbers[index.fetch(element, 0)] = number }
      end
      numbers
    end

    # Entry d counts the partitions of d more elements than the fewest groups: sums of Stirling numbers.
    def totals
      @totals ||= begin
        fewest, most = @counts.minmax
        Check.size((most * (@spare + 1)) - (((most - fewest)**2) / 2))
        stirling = Series.one(@spare)
        (0..most).each_with_object([0] * (@spare + 1)) { |groups, sums| add_stirling(stirling, groups, sums) }
      end
    end

    # Entry d of `stirling` is for d more elements than groups. It is brought to this many groups.
    def add_stirling(stirling, groups, sums)
      1.upto([@elements.size - groups, @spare].min) { |d| stirling[d] += groups * stirling[d - 1] }
      extra = groups - @counts.begin
      extra.upto(@spare) { |d| sums[d] += stirling[d - extra] } if extra >= 0
    end

    # With `open` groups so far, `endings[d]` counts the ways to place d more elements than the groups
    # that must still be opened.
    def trace
      endings = totals
      open = 0
      @elements.size.downto(1).map do |left|
        spare = left + open - @counts.begin
        joined = yield(endings[spare - 1], [*0...open]) if spare > 0
        next joined if joined

        endings = after_opening(endings, open, spare)
        break unless yield(endings[spare], [open])

        open += 1
        open - 1
      end
    end

    def after_opening(endings, open, spare) = [endings[0]] + (1..spare).map { |d| endings[d] - (open * endings[d - 1]) }
  end

  class SetPartitions
    def jumps = SetPartitionJumps.new(self, @list, @counts)
  end
end
