# frozen_string_literal: true

require_relative "jumps"
require_relative "elements"

module Combinum
  # A product of axes, each an Array or an Integer Range. A path is an index into each.
  class Odometer
    include Jumps

    def self.axis(source, method)
      return Elements.of(source, method) unless source.instance_of?(Range) && source.begin.is_a?(Integer)

      source.size == INF ? Check.size(INF) : source
    end

    # `names` is a Hash whose keys name the axes.
    def initialize(axes, names = nil)
      @axes = axes
      @lengths = axes.map(&:size)
      @names = names
    end

    def count = @count ||= @lengths.inject(1, :*)
    def seek(at) = @lengths.reverse.map { |length| (at, = at.divmod(length)).last }.reverse

    def walk(digits = count > 0 && ([0] * @axes.size))
      values = []
      while digits
        values << value(values.size, digits[values.size]) while values.size < digits.size
        yield assemble(values + [])
        axis = digits.size - 1
        digits[(axis -= 1) + 1] = 0 while axis >= 0 && (digits[axis] += 1) == @lengths[axis]
        axis < 0 ? digits = nil : values.pop(digits.size - axis)
      end
    end

    def rank(item)
      return unless item.is_a?(@names ? Hash : Array) && item.size == @axes.size

      values = @names ? @names.keys.map { |key| item.fetch(key) { return nil } } : item
      @axes.zip(values, @lengths).inject(0) { |at, (axis, value, base)| (at * base) + (index(axis, value) || break) }
    end

    private

    def value(axis, digit) = (list = @axes[axis]).is_a?(Range) ? list.begin + digit : list[digit]
    def assemble(values) = @names ? @names.transform_values { values.shift } : values

    def index(axis, value)
      return axis.index { [_1].eql?([value]) } unless axis.is_a?(Range)

      value - axis.begin if value.is_a?(Integer) && axis.cover?(value)
    end
  end
end
