# frozen_string_literal: true

require_relative "bit_limit"

module Combinum
  # The slices for which Ruby's own Integer#[] would build a huge Integer on the way, or fail.
  module WideSlice
    class << self
      # The slice, or nil if Ruby's own method will do.
      def of(number, start = nil, length = nil, *)
        return of_range(number, start) if start.is_a?(Range) && !length

        cut(number, start.to_i, length.to_i) if wide?(number, start, length)
      end

      # A negative length takes all the bits from the start up.
      def cut(number, start, length)
        lowest_bit = (number & -number).bit_length
        return 0 if number == 0 || (length >= 0 && start + length < lowest_bit)

        BitLimit.check(number.bit_length - start)
        shifted = number >> start
        return shifted if length < 0 || (shifted >= 0 && shifted.bit_length <= length)

        shifted & ((1 << BitLimit.check(length)) - 1)
      end

      private

      def of_range(number, range)
        start = range.begin || 0
        length = length_of(range, start)
        return unless wide?(number, start, length)

        slice = cut(number, start.to_i, length.to_i)
        raise ArgumentError, "the result is infinite" if range.begin.nil? && slice != 0

        slice
      end

      def length_of(range, start)
        last = range.end
        return unless start.is_a?(Numeric) && (last || range.begin).is_a?(Numeric)
        return range.begin && -1 unless last && last >= start

        last - start + (range.exclude_end? ? 0 : 1)
      end

      # Ruby 4.0.0 refuses bounds past a word, and misreads some negative Bignums.
      def wide?(number, start, length)
        return false unless start.is_a?(Numeric) && length.is_a?(Numeric)
        return true if length > 2**20 || (start < -(2**20) && start.finite?)
        return false unless start.integer? && length.integer?

        number < 0 || start.bit_length > 62 || length.bit_length > 62
      end
    end
  end
end
