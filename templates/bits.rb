# frozen_string_literal: true

# The bit methods of Integer.
module Combinum
  module Width
    def self.of(number, width)
      return Check.natural(Check.integer(width, "width"), "width") unless width.nil?

      number < 0 ? raise(ArgumentError, "a negative Integer needs a width") : [number.bit_length, 1].max
    end
  end

  add Integer do
    def each_bit(width = nil)
      number, width, at = self, Width.of(self, width), -1
      return Enumerator.new(width) { |bits| tap { width.times { bits << (self[_1] == 1) } } } unless block_given?

      yield number[at] == 1 while (at += 1) < width
      self
    end
  end

  add Integer do
    def each_set_bit(&block)
      count = Check.natural(self).to_s(2).count("1")
      places = Enumerator.new(count) { |out| tap { bit_length.times { out << _1 if self[_1] == 1 } } }
      block ? places.each(&block) : places
    end
  end

  add Integer do
    def bit_reverse(width = nil)
      return to_s(2).reverse!.to_i(2) if width.nil? && self >= 0

      width = Width.of(self, width)
      return 0 if zero? || (self & -self).bit_length > width

      low = self & ((1 << Check.bits(width)) - 1)
      low.to_s(2).reverse!.to_i(2) << (width - low.bit_length)
    end
  end

  add Integer do
    def bit_count = (self < 0 ? Check.natural(self) : self).to_s(2).count("1")
  end

  add Integer do
    def trailing_zeros = ((self & -self).bit_length - 1 unless zero?)
  end

  add Integer.singleton_class do
    def from_bits(bits)
      raise TypeError, "bits must be an Enumerable" unless bits.respond_to?(:each)

      digits = { true => 1, 1 => 1, false => 0, nil => 0, 0 => 0 }
      Read.list(bits).map { digits[_1] || raise(ArgumentError, "#{_1.inspect} is not a bit") }.reverse.join.to_i(2)
    end
  end

  add Array, global: false do
    def to_i = map { _1 ? 1 : 0 }.reverse.join.to_i(2)
  end

  # The slices for which Ruby's own Integer#[] would build a huge Integer on the way; else nil.
  module WideSlice
    def self.of(number, start = nil, length = nil, *)
      range = start if start.is_a?(Range) && !length
      start, length = range.begin || 0, length_of(range) if range
      return unless length.is_a?(Numeric) && start.is_a?(Numeric) && (length > 2**20 || start < -(2**20))

      slice = cut(number, start.to_i, length.to_i)
      range && !range.begin && slice != 0 ? raise(ArgumentError, "the result is infinite") : slice
    end

    def self.length_of(range)
      first, last = range.begin || 0, range.end
      return unless first.is_a?(Numeric) && (!last || last.is_a?(Numeric))

      return -1 unless last && last >= first

      last - first + (range.exclude_end? ? 0 : 1)
    end

    def self.cut(number, start, length)
      return 0 if number == 0 || (length >= 0 && start + length < (number & -number).bit_length)

      Check.bits(number.bit_length - start)
      number >>= start
      whole = length < 0 || (number >= 0 && number.bit_length <= length)
      whole ? number : number & ((1 << Check.bits(length)) - 1)
    end
  end

  add Integer do
    def bit_slice(start, length = (single = true))
      return WideSlice.of(self, start, length) || self[start, length] unless single
      return self[start] if start.is_a?(Range) && start.end.is_a?(Integer) && start.end - start.begin.to_i < 9999

      WideSlice.of(self, start) || self[start]
    end
  end

  add Integer do
    def swap_bits(other, range)
      raise TypeError, "range must be a Range" unless range.is_a?(Range)

      differing = self ^ (other = Check.integer(other, "other"))
      low, high = Read.limits(range, "range", -INF, INF)
      [range.begin, range.end].grep(Integer) { Check.natural(_1, "a position") }
      low = [low, 0].max
      moved = WideSlice.cut(differing, low, high == INF ? -1 : [high - low + 1, 0].max)
      moved <<= Check.bits(low) unless moved == 0
      [self ^ moved, other ^ moved]
    end
  end
end
