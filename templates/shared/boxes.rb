# frozen_string_literal: true

require_relative "series"

module Combinum
  # Counts the partitions of `rest` with no part above `largest`, and with a number of parts above
  # the first of `mosts` and up to the second. Each bound is a box, whose series is a Gaussian binomial.
  class Boxes
    attr_reader :rest

    def initialize(rest, mosts)
      @rest = @largest = rest
      @mosts = mosts
    end

    def total(largest = @largest) = fit(largest, @mosts.last) - fit(largest, @mosts.first)

    # Takes the least part that the block accepts, given the count with parts up to it. Returns that
    # part, and the count with smaller ones.
    def take(&)
      most = @mosts.last
      Check.size(@rest * most) if most > 2
      smaller = most < 3 || most * most * 64 < @largest ? search(&) : lower(&)
      @rest -= (part = @largest)
      @rows &&= @rows.zip(@mosts).map { |row, parts| parts > 0 ? Series.scale(row[..@rest], parts, parts + part) : [] }
      @mosts = @mosts.map(&:pred)
      # A bound above the rest shows in no coefficient that is kept.
      @largest = [part, @rest].min
      [part, smaller]
    end

    private

    def search
      @rows = nil
      @largest = (1..@largest).bsearch { yield _1, total(_1) }
      total(@largest - 1)
    end

    def lower
      @rows ||= @mosts.map { _1 < 1 ? [] : series(@largest, _1) }
      loop do
        rows = @rows.zip(@mosts).map { |row, most| most > 0 ? Series.scale(row.dup, @largest, @largest + most) : [] }
        smaller = rows[1][@rest] - rows[0].fetch(@rest, 0)
        return smaller unless @largest > 1 && yield(@largest - 1, smaller)

        @rows = rows
        @largest -= 1
      end
    end

    def fit(*sides)
      short, long = sides.minmax
      return 0 if short < 1 || short * long < @rest
      return short == 1 ? 1 : [long, @rest].min - ((@rest - 1) / 2) if short < 3

      series(*sides)[@rest]
    end

    def series(*sides)
      short, long = sides.minmax
      return unbounded if short >= @rest

      Check.size(short * @rest)
      (1..short).inject(Series.one(@rest)) { |row, step| Series.scale(row, long + step, step) }
    end

    # By Euler's pentagonal number theorem.
    def unbounded
      Check.size(2 * @rest * (root = Integer.sqrt(@rest)))
      signed = (-root..root).grep_v(0).partition(&:odd?).map { |ks| ks.map { _1 * ((3 * _1) - 1) / 2 } }
      (1..@rest).each_with_object([1]) do |n, row|
        row << signed.map { |steps| steps.sum { _1 > n ? 0 : row[n - _1] } }.inject(:-)
      end
    end
  end
end
