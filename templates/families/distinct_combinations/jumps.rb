# frozen_string_literal: true

require_relative "../distinct_combinations"
require_relative "../../sequence/jumps"
require_relative "../../counting/series"

module Combinum
  # A series counts the selections of each size. Taking and leaving are symmetric, so it goes only as
  # far as the smaller of the two.
  class DistinctCombinationJumps < Jumps
    def initialize(family, kinds, sizes)
      super(family, elements: kinds.list)
      @kinds = kinds
      @sizes = sizes
      @n = kinds.list.size
    end

    def repeats?(_item) = false

    def count
      @count ||= @sizes.size > @n ? @kinds.sizes.inject(1) { |all, size| all * (size + 1) } : selections(@sizes)
    end

    private

    def encode(item)
      positions = @kinds.positions_of(item)
      [positions.size, *positions] if positions
    end

    # How many selections from `pool` elements have these sizes.
    def selections(sizes, series = whole_series, pool = @n) = sizes.sum { |size| series[[size, pool - size].min] }

    def whole_series
      @whole_series ||= begin
        degree = [@sizes.end, @n - @sizes.begin, @n / 2].min.clamp(0..)
        Check.size(degree * @kinds.sizes.size)
        @kinds.sizes.inject(Series.one(degree)) { |series, size| Series.scale(series, size + 1, 1) }
      end
    end

    # The size is the first choice. Then taking a kind's next member comes before leaving the rest of them.
    def trace
      size = @sizes.find { |k| yield selections([k]), [k] } or return
      series = whole_series.dup
      @kinds.ranges.each_with_object([]) do |kind, picks|
        Series.scale(series, 1, kind.size + 1)
        kind.each do |position|
          break unless yield(continuations(size - picks.size - 1, position, kind.end, series), [position])

          picks << position
        end
      end
    end

    # The ways to take `more` after a position: some of its kind, and the others from `stop` on.
    def continuations(more, position, stop, series)
      later = @n - stop
      of_its_kind = stop - position - 1
      selections([more - of_its_kind, 0].max..[more, later].min, series, later)
    end
  end

  class DistinctCombinations
    def jumps = DistinctCombinationJumps.new(self, @kinds, @sizes)
  end
end
