# frozen_string_literal: true

# each_composition, each_split and each_partition.
module Combinum
  # A path is the parts. A state is the rest of the total, and how many parts came before.
  class Compositions < Family
    def initialize(total, parts: nil, min: 1)
      @total, @min = Check.natural(total), Check.natural(Check.integer(min, "min:"), "min:")
      raise ArgumentError, "min: 0 needs an Integer parts:" if @min == 0 && (!parts || parts.is_a?(Range))

      parts = Read.counts(parts)
      bound(parts, [total, 1].min, @min == 0 ? parts.end : total / @min)
    end

    def walk(parts = nil)
      parts ||= @high == 0 ? [] : fill([], @total)
      while parts
        yield item(parts)
        parts = advance(parts)
      end
    end

    private

    def item(parts) = parts + []
    def encode(item) = (item if item.is_a?(Array))
    def root = [@total, 0]
    def span((rest, done)) = (@min..rest if @min == 0 ? done < @high : rest > 0)
    def after((rest, done), part) = [rest - part, done + 1]
    def before((rest, done), part) = endings(rest, done) - endings(rest - part + @min, done)

    def endings(rest, done)
      low, high = [@low - done, 1].max, @high - done
      return Count.window(rest - 1, low - 1, high - 1) if @min == 1

      Check.bits(high / 2)
      (low..(@min == 0 ? high : [high, rest / @min].min)).sum { Count.choose(rest - (_1 * (@min - 1)) - 1, _1 - 1) }
    end

    def fill(parts, rest)
      count = @min == 0 ? @high - parts.size : [@high - parts.size, rest / @min].min
      parts.fill(@min, parts.size, Check.size(count) - 1) << (rest - ((count - 1) * @min))
    end

    def advance(parts)
      rest = parts.pop
      while (part = parts.pop)
        needed = @low - parts.size - 1
        return fill(parts << (part + 1), rest - 1) if rest > [needed, 1].max * @min

        rest += part
        return parts << rest if needed < 1
      end
    end
  end

  add Integer do
    def each_composition(...) = Compositions.of(self, __method__, ...)
  end

  class Splits < Compositions
    def initialize(source, parts: nil) = super(Read.counts(parts) && (@list = Read.list(source)).size, parts:)

    private

    def encode(item) = (item.map(&:size) if nested?(item))

    def item(lengths)
      start = 0
      lengths.map do |length|
        start += length
        @list[start - length, length]
      end
    end
  end

  add Enumerable do
    def each_split(...) = Splits.of(self, __method__, ...)
  end

  # A path is the parts, negated. A state is the rest, how many parts came before, and the last.
  class Partitions < Family
    def initialize(total, parts: nil)
      @total, @rows = Check.natural(total), []
      bound(Read.counts(parts), [total, 1].min, total)
    end

    def walk(path = nil)
      parts = path ? path.map(&:-@) : fill([], @total, @total)
      while parts
        yield parts + []
        parts = advance(parts)
      end
    end

    private

    def encode(item) = (item.map(&:-@) if item.is_a?(Array) && item.all?(Integer))
    def root = [@total, 0, @total]
    def span((rest, _, largest)) = (-[rest, largest].min..-1 if rest > 0)
    def after((rest, done), choice) = [rest + choice, done + 1, -choice]
    def before(state, choice) = endings(*state) - endings(*state[0, 2], -choice)
    def endings(rest, done, largest) = fit(rest, largest, @high - done) - fit(rest, largest, @low - done - 1)

    # The partitions of `rest` that fit a box: a coefficient of a Gaussian binomial.
    def fit(rest, *sides)
      short, long = sides.minmax
      return 0 if short < 1 || short * long < rest
      return short == 1 ? 1 : [long, rest].min - ((rest - 1) / 2) if short < 3

      Check.size(@total * (short = [short, rest].min))
      unkept = long < rest || @total > 2000
      return (1..short).inject([1].fill(0, 1, rest)) { |row, step| scale(row, long + step, step) }[rest] if unkept

      @rows << scale(@rows.last&.dup || [1].fill(0, 1, @total), @total + 1, @rows.size + 1) while @rows.size < short
      @rows[short - 1][rest]
    end

    # Multiplies a series by (1 - q**times) / (1 - q**over).
    def scale(row, times, over)
      over.upto(row.size - 1) { row[_1] += row[_1 - over] }
      (row.size - 1).downto(times) { row[_1] -= row[_1 - times] }
      row
    end

    def fill(parts, rest, largest)
      Check.size(@low)
      rest -= (parts << [largest, rest - [@low - parts.size - 1, 0].max].min).last while rest > 0
      parts
    end

    def advance(parts)
      rest = 0
      while (part = parts.pop)
        rest += part
        return fill(parts, rest, part - 1) if rest <= (part - 1) * (@high - parts.size)
      end
    end
  end

  add Integer do
    def each_partition(...) = Partitions.of(self, __method__, ...)
  end
end
