# frozen_string_literal: true

require_relative "jumps"
require_relative "elements"
require_relative "product_walk"

module Combinum
  # A product of axes, each an Array, an Integer Range or a Sequence that is counted. A path is an index into each.
  class Odometer
    include Jumps

    def self.axis(source, method)
      return source[0..] if source.is_a?(Sequence) && source.send(:trusted?)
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

    def walk(digits = nil)
      return ProductWalk.new(@axes).walk { yield assemble(_1) } unless digits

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
      position(item) { |list, value| list.is_a?(Sequence) ? rank_in(list, value) : list.index { [_1].eql?([value]) } }
    end

    def find(item)
      throw :unsure if @names && item.is_a?(Hash) && item.compare_by_identity? != @names.compare_by_identity?
      throw :unsure if !item.is_a?(@names ? Hash : Array) && item.respond_to?(@names ? :to_hash : :to_ary, true)
      position(item, ->(value) { number(value) }) { |list, value| list.find_index(value) }
    end

    def repeats?(item)
      @axes.zip(values(item)).any? do |list, value|
        !list.is_a?(Range) && list[list.find_index(value) + 1..].include?(value)
      end
    end

    private

    def value(axis, digit) = (list = @axes[axis]).is_a?(Range) ? list.begin + digit : list[digit]
    def assemble(values) = @names ? @names.transform_values { values.shift } : values
    def values(item) = @names ? @names.keys.map { |key| item.fetch(key) { return [] } } : item

    # `find_index` also answers where `rank` refuses.
    def rank_in(items, value) = items.find_index(value)&.then { items[_1].eql?(value) ? _1 : items.rank(value) }

    # The block finds a value on an axis that is no Range.
    def position(item, restate = :itself.to_proc)
      return unless item.is_a?(@names ? Hash : Array) && [item, values(item)].all? { _1.size == @axes.size }

      @axes.zip(values(item), @lengths).inject(0) do |at, (axis, value, base)|
        (at * base) + ((axis.is_a?(Range) ? offset(axis, restate.call(value)) : yield(axis, value)) || break)
      end
    end

    def offset(range, value) = (value - range.begin if value.is_a?(Integer) && range.cover?(value))
  end
end
