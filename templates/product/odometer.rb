# frozen_string_literal: true

require_relative "axes"
require_relative "walk"
require_relative "../sequence/jumps"

module Combinum
  # The jumps of a product of axes. A path is an index into each, as the digits of a mixed-radix number.
  class Odometer < Jumps
    def initialize(axes)
      super(nil)
      @axes = axes
      @lengths = axes.map(&:size)
    end

    def count = @count ||= @lengths.inject(1, :*)
    def walk = ProductWalk.new(@axes).walk { |values| yield assemble(values) }

    def seek(position)
      digits = @lengths.reverse.map do |length|
        position, digit = position.divmod(length)
        digit
      end
      digits.reverse
    end

    def walk_from(digits)
      values = []
      changed = 0
      while changed
        (changed...digits.size).each { |axis| values[axis] = value(axis, digits[axis]) }
        yield assemble(values + [])
        changed = increment(digits)
      end
    end

    def rank(item)
      position_of(item) do |axis, value|
        case axis
        when Range then offset(axis, value)
        when Array then axis.index { [_1].eql?([value]) }
        else rank_in(axis, value)
        end
      end
    end

    def find(item)
      raise Finder::Unsure if might_equal_an_item?(item)

      position_of(item) do |axis, value|
        axis.is_a?(Range) ? offset(axis, Finder.integer(value)) : axis.find_index(value)
      end
    end

    def repeats?(item)
      @axes.zip(values_of(item)).any? do |axis, value|
        !axis.is_a?(Range) && axis[axis.find_index(value) + 1..].include?(value)
      end
    end

    def value(axis, digit) = @axes[axis].is_a?(Range) ? @axes[axis].begin + digit : @axes[axis][digit]

    private

    def assemble(values) = values
    def values_of(item) = (item if item.is_a?(Array))
    def might_equal_an_item?(object) = !object.is_a?(Array) && object.respond_to?(:to_ary)

    # Adds one to the last digit, with carries. Returns the leftmost axis that changed, or nil past the end.
    def increment(digits)
      axis = digits.size - 1
      while axis >= 0
        digits[axis] += 1
        return axis if digits[axis] < @lengths[axis]

        digits[axis] = 0
        axis -= 1
      end
    end

    # The block gives a value's index on its axis.
    def position_of(item)
      values = values_of(item)
      return unless values&.size == @axes.size

      @axes.zip(values, @lengths).inject(0) do |position, (axis, value, length)|
        digit = yield(axis, value)
        break unless digit

        (position * length) + digit
      end
    end

    def offset(range, value) = (value - range.begin if (value in Integer) && range.cover?(value))

    # `find_index` also answers where `rank` refuses.
    def rank_in(sequence, value)
      position = sequence.find_index(value) or return
      sequence[position].eql?(value) ? position : sequence.rank(value)
    end
  end
end
