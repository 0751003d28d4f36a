# frozen_string_literal: true

require_relative "series"

module Combinum
  # Counts the partitions of what is left of a total, as its parts are taken from the largest down.
  #
  # The partitions with no part above `largest`, and with `most` parts at most, fit in a box. Their
  # series is a Gaussian binomial. A range of numbers of parts is the difference of two boxes.
  class PartitionCounts
    attr_reader :rest

    def initialize(total, counts)
      @rest = total
      @largest = total
      @heights = [counts.begin - 1, counts.end]
    end

    def total(largest = @largest) = in_box(largest, @heights.last) - in_box(largest, @heights.first)

    # Takes the least part that the block accepts, given the count with parts up to it. Returns that
    # part, and the count with smaller ones.
    def take(&)
      most = @heights.last
      Check.size(@rest * most) if most > 2
      smaller = most < 3 || most * most * 64 < @largest ? bisect(&) : step_down(&)
      part = @largest
      @rest -= part
      @series &&= @series.zip(@heights).map { |series, height| one_lower(series, height) }
      @heights = @heights.map(&:pred)
      # A bound above the rest shows in no coefficient that is kept.
      @largest = [part, @rest].min
      [part, smaller]
    end

    private

    def bisect
      @series = nil
      @largest = (1..@largest).bsearch { |part| yield part, total(part) }
      total(@largest - 1)
    end

    # Narrows both boxes by one at a time, for as long as the block accepts.
    def step_down
      @series ||= @heights.map { |height| height < 1 ? [] : box_series(@largest, height) }
      loop do
        narrower = @series.zip(@heights).map { |series, height| one_narrower(series, height) }
        smaller = narrower.last[@rest] - narrower.first.fetch(@rest, 0)
        return smaller unless @largest > 1 && yield(@largest - 1, smaller)

        @series = narrower
        @largest -= 1
      end
    end

    def one_narrower(series, height) = height > 0 ? Series.scale(series.dup, @largest, @largest + height) : []
    def one_lower(series, height) = height > 0 ? Series.scale(series[..@rest], height, height + @largest) : []

    def in_box(*sides)
      short, long = sides.minmax
      return 0 if short < 1 || short * long < @rest
      return 1 if short == 1
      return [long, @rest].min - ((@rest - 1) / 2) if short == 2

      box_series(short, long)[@rest]
    end

    def box_series(*sides)
      short, long = sides.minmax
      return unbounded_series if short >= @rest

      Check.size(short * @rest)
      (1..short).inject(Series.one(@rest)) { |series, step| Series.scale(series, long + step, step) }
    end

    # By Euler's pentagonal number theorem.
    def unbounded_series
      root = Integer.sqrt(@rest)
      Check.size(2 * @rest * root)
      added, subtracted = (-root..root).grep_v(0).partition(&:odd?).map { |ks| ks.map { |k| k * ((3 * k) - 1) / 2 } }
      (1..@rest).each_with_object([1]) do |n, series|
        earlier = ->(pentagonals) { pentagonals.sum { _1 > n ? 0 : series[n - _1] } }
        series << (earlier[added] - earlier[subtracted])
      end
    end
  end
end
