# frozen_string_literal: true

require_relative "../span"
require_relative "../../converters/limits"

module Combinum
  # Which part may come next in a sum whose parts come from a Range or a sorted Array. Rising parts
  # give compositions, and falling ones partitions.
  #
  # A Range never leads into a dead end. An Array can, and the menu is then told, and avoids it.
  class Menu
    attr_reader :total, :counts, :span, :list

    def initialize(total, counts, from, rising:)
      @total = total
      @step = rising ? 1 : -1
      @list = from.select { _1 <= total } if from.is_a?(Array)
      low, high = (@list || Limits.cut(from, 0, total)).minmax
      @list ||= [low] if low && low == high
      @span = Span.new(low || (total + 1), high || (total + 1))
      @counts = possible_counts(counts)
      @dead_ends = {}
    end

    def rising? = @step > 0
    def empty? = @counts.none?
    def complete?(rest, done) = rest == 0 && done >= @counts.begin

    # The first part to try with `rest` to go, after `done` parts of which `last` was the last.
    def first_part(rest, done, last) = part_from(first_bound(last), rest, done)

    # The one to try in place of `part`.
    def part_after(part, rest, done) = part_from(part + @step, rest, done)

    def note_dead_end(rest, done, last)
      @dead_ends[state(rest, done, last)] = true
    end

    # Where the choice of the part after `last` begins.
    def first_bound(last) = rising? ? @span.low : last || @span.high

    private

    def possible_counts(allowed)
      counts = Limits.cut(allowed, [@total, 1].min, @span.low == 0 ? allowed.end : @total / @span.low)
      @list.nil? || @list.empty? || residue_fits?(counts) ? counts : 1..0
    end

    # The parts' common factor must divide the total. With a fixed count, so must their stride.
    def residue_fits?(counts)
      stride = @list.inject(0) { |factor, part| factor.gcd(part - @span.low) }
      return false unless @total % [stride.gcd(@span.low), 1].max == 0

      counts.size != 1 || (@total - (counts.end * @span.low)) % [stride, 1].max == 0
    end

    # All that decides what can follow. The number of parts matters only while it could break a limit.
    def state(rest, done, last)
      limited = done < @counts.begin || rest > (@counts.end - done) * @span.low
      [rest, first_bound(last), (done if limited)]
    end

    def part_from(bound, rest, done)
      Check.size([@counts.begin, rest / [@span.high, 1].max].max) if done == 0
      while bound
        part = in_span(bound, rest, done) or return
        return part if @list.nil? || (listed_from(part) == part && !@dead_ends[state(rest - part, done + 1, part)])

        bound = listed_from(part + @step)
      end
    end

    def in_span(bound, rest, done)
      fewest = @counts.begin - done - 1
      most = @counts.end - done - 1
      rising? ? @span.least_part(rest, bound, fewest, most) : @span.greatest_part(rest, bound, fewest, most)
    end

    def listed_from(bound)
      return @list.bsearch { _1 >= bound } if rising?

      @falling_list ||= @list.reverse
      @falling_list.bsearch { _1 <= bound }
    end
  end
end
