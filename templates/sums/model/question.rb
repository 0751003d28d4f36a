# frozen_string_literal: true

require_relative "../../converters/limits"

module Combinum
  # Which subsets of some Integer weights have a sum in low..high, and an allowed size. Both ranges are
  # cut down to what the lightest and the heaviest subsets can reach. A subset is a list of indices.
  class Question
    # With `kinds`, one for each weight, choices within a kind count once.
    attr_reader :weights, :low, :high, :sizes, :kinds

    # The weights in ascending order, the sum of the k lightest for each k, and how many are negative.
    attr_reader :sorted, :lightest, :negatives

    def self.running_totals(numbers)
      totals = [0]
      numbers.each { |number| totals << (totals[-1] + number) }
      totals
    end

    def initialize(weights, low, high, allowed, kinds = nil)
      @weights = weights
      @allowed = allowed
      @kinds = kinds
      @sorted = weights.sort
      @lightest = Question.running_totals(@sorted)
      @negatives = @sorted.bsearch_index { _1 >= 0 } || size
      @spanning = spanning(low, high)
      @sizes = Limits.cut(allowed, @spanning.begin, @spanning.end)
      @low = possible? ? [low, least].max : 1
      @high = possible? ? [high, greatest].min : 0
    end

    def size = @weights.size
    def total = @lightest.last
    def heaviest(count) = total - @lightest[size - count]
    def possible? = @sizes.any?

    # The least and the greatest sum of the subsets with an allowed size.
    def least = @lightest[@negatives.clamp(@sizes)]
    def greatest = heaviest((size - @negatives).clamp(@sizes))

    # No part of a match has a greater sum, since the rest can take off the negative weights at most.
    def ceiling = @high - @lightest[@negatives]

    # Whether the size rules out anything that the sums don't, or was fixed by the caller.
    def sized? = @sizes != @spanning || @allowed.begin == @allowed.end
    def fixed_size = (@sizes.begin if sized? && @sizes.size == 1)

    def match?(picks) = @sizes.cover?(picks.size) && sum_of(picks).between?(@low, @high)
    def sum_of(picks) = picks.sum { @weights[_1] }

    # The indices, lightest first.
    def order = @order ||= @weights.each_index.sort_by { @weights[_1] }

    # Whether a match could have this size. Weights that all end in 99 allow only every hundredth.
    def admits?(count)
      @stride ||= @weights.inject(0) { |stride, weight| stride.gcd(weight - @weights[0]) }
      @stride == 0 || ((@lightest[count] - @low) % @stride) + @low <= @high
    end

    def with_sums(low, high) = Question.new(@weights, low, high, @allowed, @kinds)
    def with_sizes(sizes) = Question.new(@weights, @low, @high, sizes, @kinds)

    # About the elements at `indices`, once those at `taken` are in the subset.
    def part(indices, taken)
      sum = sum_of(taken)
      allowed = @allowed.begin - taken.size..@allowed.end - taken.size
      Question.new(indices.map { @weights[_1] }, @low - sum, @high - sum, allowed, @kinds && indices.map { @kinds[_1] })
    end

    # About the elements that a match leaves out.
    def complement = Question.new(@weights, total - @high, total - @low, size - @allowed.end..size - @allowed.begin)
    def others(picks) = [*0...size] - picks

    # For the highest sum (1) or the lowest (-1). No gap between sums is wider than the weights' spread.
    def aimed(direction)
      return self if direction == 0 || !possible? || @high - @low <= spread

      direction > 0 ? with_sums(@high - spread, @high) : with_sums(@low, @low + spread)
    end

    # About the sums that no other match could beat, in that direction.
    def ideal(direction)
      return self if direction == 0

      direction > 0 ? with_sums(@high, @high) : with_sums(@low, @low)
    end

    private

    def spread = [@sorted.last || 0, 0].max - [@sorted.first || 0, 0].min

    # The sizes whose lightest and heaviest subsets span a wanted sum.
    def spanning(low, high)
      return 1..0 if low > high

      left_out = sizes_within(total - low)
      Limits.cut(sizes_within(high), size - left_out.end, size - left_out.begin)
    end

    # The sizes whose lightest subset weighs `cap` at most. Its sum falls, and then rises.
    def sizes_within(cap)
      first = (0..@negatives).bsearch { @lightest[_1] <= cap } or return 1..0
      first..((@negatives..size).bsearch { @lightest[_1] > cap } || (size + 1)) - 1
    end
  end
end
