# frozen_string_literal: true

require_relative "bit_limit"

module Combinum
  module WideSlice
    # The slice, where Ruby's own Integer#[] would build a huge Integer on the way or fail; else nil.
    def self.of(number, start = nil, length = nil, *)
      range = start if start.is_a?(Range) && !length
      start, length = bounds(range) if range
      return unless start.is_a?(Numeric) && length.is_a?(Numeric) && wide?(number, start, length)

      slice = cut(number, start.to_i, length.to_i)
      range && !range.begin && slice != 0 ? raise(ArgumentError, "the result is infinite") : slice
    end

    # Ruby 4.0.0 refuses bounds past a word, and misreads some negative Bignums.
    def self.wide?(number, start, length)
      return true if length > 2**20 || (start < -(2**20) && start.finite?)

      start.integer? && length.integer? && (number < 0 || [start, length].any? { _1.bit_length > 62 })
    end

    def self.bounds(range)
      first = range.begin || 0
      last = range.end
      return unless first.is_a?(Numeric) && (last || range.begin).is_a?(Numeric)
      return [first, range.begin && -1] unless last && last >= first

      [first, last - first + (range.exclude_end? ? 0 : 1)]
    end

    def self.cut(number, start, length)
      return 0 if number == 0 || (length >= 0 && start + length < (number & -number).bit_length)

      Check.bits(number.bit_length - start)
      number >>= start
      whole = length < 0 || (number >= 0 && number.bit_length <= length)
      whole ? number : number & ((1 << Check.bits(length)) - 1)
    end
  end
end
