# frozen_string_literal: true

require_relative "../compositions"
require_relative "../../sequence/jumps"
require_relative "../../counting/tally"

module Combinum
  # With every part shifted to a least of 1, a composition is a subset of the gaps between units.
  # Several numbers of parts allow that only if the least is 1 already. Otherwise each part is bisected for.
  class CompositionJumps < Jumps
    def initialize(family, total, counts, min)
      super(family)
      @total = total
      @counts = counts
      @min = min
      @units = total - (counts.begin * (min - 1)) if min == 1 || counts.size == 1
    end

    def count = @count ||= @counts.end == 0 ? @counts.size : endings(@total, 0)

    def seek(position)
      return [] if @counts.end == 0

      Check.size(@counts.begin)
      from_end = count - 1 - position
      return bisect_parts(from_end) unless @units

      cuts = [@units - 1, *gaps.seek(from_end), -1]
      cuts.each_cons(2).map { |before, after| before - after + @min - 1 }
    end

    private

    def gaps = Tally.new(@units - 1, @counts.begin - 1..@counts.end - 1)

    def encode(item)
      return unless item.is_a?(Array) && item.all?(Integer) && item.all?(@min..)

      item if item.sum == @total && @counts.cover?(item.size)
    end

    def locate(parts)
      return 0 if parts.empty?

      count - 1 - (@units ? gaps.rank(cuts_of(parts)) : items_after(parts))
    end

    def cuts_of(parts)
      rest = @units
      parts[..-2].map do |part|
        rest -= part + 1 - @min
        rest - 1
      end
    end

    def items_after(parts)
      rest = @total
      parts.each_with_index.sum do |part, done|
        rest -= part
        with_greater_part(rest, done)
      end
    end

    # The ways to go on with a greater part than the one that leaves `rest`.
    def with_greater_part(rest, done) = endings(rest + @min - 1, done)

    def bisect_parts(from_end)
      parts = []
      rest = @total
      while rest > 0
        later = Hash.new { |known, part| known[part] = with_greater_part(rest - part, parts.size) }
        reach = 1
        reach *= 2 while later[@min + reach] > from_end
        part = (@min..@min + reach).bsearch { later[_1] <= from_end }
        from_end -= later[part]
        rest -= part
        parts << part
      end
      parts
    end

    # The ways to finish `rest` after `done` parts: a binomial for each number of parts.
    def endings(rest, done)
      fewest = [@counts.begin - done, 1].max
      most = @min == 0 ? @counts.end : [@counts.end - done, rest / @min].min
      return Binomial.sum(rest - 1, fewest - 1, most - 1) if @min == 1
      return 0 if fewest > most

      BitLimit.check((most - fewest) / 2)
      term = Binomial.choose(gaps_for(rest, fewest), fewest - 1)
      (fewest...most).inject(term) do |total, parts|
        term = next_term(term, gaps_for(rest, parts), parts)
        total + term
      end
    end

    def gaps_for(rest, parts) = rest - (parts * (@min - 1)) - 1

    # The binomial for one part more, from the one before if that takes fewer factors.
    def next_term(term, gaps, parts)
      return Binomial.choose(gaps - @min + 1, parts) if @min > parts

      term * Binomial.falling(gaps - parts + 1, @min) / (Binomial.falling(gaps, @min - 1) * parts)
    end
  end

  class Compositions
    def jumps = CompositionJumps.new(self, @total, @counts, @min)
  end
end
