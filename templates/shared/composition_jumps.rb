# frozen_string_literal: true

require_relative "compositions"
require_relative "jumps"
require_relative "tally"

module Combinum
  # A path is the parts. With every part shifted to a least of 1, they are a subset of the gaps
  # between units. Several counts of parts allow that only if the least is 1 already.
  class Compositions
    include Jumps

    def count = @count ||= @counts.end == 0 ? @counts.size : endings(@total, 0)

    def seek(at)
      return [] if @counts.end == 0

      Check.size(@counts.begin)
      return search(count - 1 - at) unless units

      [units - 1, *gaps.seek(count - 1 - at), -1].each_cons(2).map { _1 - _2 + @min - 1 }
    end

    private

    def units = (@total - (@counts.begin * (@min - 1)) if @min == 1 || @counts.size == 1)
    def gaps = Tally.new(units - 1, @counts.begin - 1..@counts.end - 1)

    def encode(item)
      return unless item.is_a?(Array) && item.all?(Integer) && item.all?(@min..)

      item if item.sum == @total && @counts.cover?(item.size)
    end

    def locate(parts)
      return 0 if parts.empty?

      rest = units || @total
      return count - 1 - gaps.rank(parts[..-2].map { (rest -= _1 + 1 - @min) - 1 }) if units

      count - 1 - parts.each_with_index.sum { |part, done| endings((rest -= part) + @min - 1, done) }
    end

    def search(from_end)
      parts = []
      rest = @total
      while rest > 0
        later = Hash.new { |known, part| known[part] = endings(rest - part + @min - 1, parts.size) }
        reach = 1
        reach *= 2 while later[@min + reach] > from_end
        part = (@min..@min + reach).bsearch { later[_1] <= from_end }
        from_end -= later[part]
        rest -= (parts << part).last
      end
      parts
    end

    # The ways to finish `rest`: a binomial for each count of parts, from the one before if that is shorter.
    def endings(rest, done)
      low = [@counts.begin - done, 1].max
      high = @min == 0 ? @counts.end : [@counts.end - done, rest / @min].min
      return Count.window(rest - 1, low - 1, high - 1) if @min == 1
      return 0 if low > high

      Check.bits((high - low) / 2)
      term = Count.choose(rest - (low * (@min - 1)) - 1, low - 1)
      (low...high).sum(term) { |parts| term = next_term(term, rest - (parts * (@min - 1)) - 1, parts) }
    end

    def next_term(term, gaps, parts)
      return Count.choose(gaps - @min + 1, parts) if @min > parts

      term * Count.falling(gaps - parts + 1, @min) / (Count.falling(gaps, @min - 1) * parts)
    end
  end
end
