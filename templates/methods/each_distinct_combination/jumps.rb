# frozen_string_literal: true

require_relative "."
require_relative "../../shared/jumps"
require_relative "../../shared/kind_jumps"
require_relative "../../shared/series"

module Combinum
  # A path is the positions among the kinds. A row counts the selections of each size. Taking and
  # leaving are symmetric, so it goes only as far as the smaller of the two.
  class Combinations
    include Jumps

    def repeats?(_item) = false

    def count = @count ||= @sizes.size > @kinds.list.size ? @kinds.sizes.inject(1) { _1 * (_2 + 1) } : total(@sizes)

    def seek(at)
      size = @sizes.find { |k| (at -= total([k])) < 0 }
      super(at + total([size]), size)
    end

    private

    def elements = @kinds.list

    def encode(item) = (@kinds.places(item) if item.is_a?(Array) && @sizes.cover?(item.size))
    def locate(path) = super(path, path.size) + total(@sizes.begin...path.size)
    def total(sizes, row = ways, pool = @kinds.list.size) = sizes.sum { row[[_1, pool - _1].min] }

    def ways
      @ways ||= begin
        degree = [@sizes.end, @kinds.list.size - @sizes.begin, @kinds.list.size / 2].min.clamp(0..)
        Check.size(degree * @kinds.sizes.size)
        @kinds.sizes.inject(Series.one(degree)) { |row, size| Series.scale(row, size + 1, 1) }
      end
    end

    # Taking a kind's next member comes before leaving the rest of them.
    def trace(size)
      row = ways.dup
      @kinds.starts.each_cons(2).with_object([]) do |(start, stop), picks|
        Series.scale(row, 1, stop - start + 1)
        later = @kinds.list.size - stop
        (start...stop).each do |at|
          rests = [size - picks.size - stop + at, 0].max..[size - picks.size - 1, later].min
          yield(total(rests, row, later), [at]) ? picks << at : break
        end
      end
    end
  end
end
