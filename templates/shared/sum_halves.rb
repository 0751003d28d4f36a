# frozen_string_literal: true

require_relative "sums"
require_relative "count"

module Combinum
  # Meeting in the middle. Where sizes matter, a half has a layer for each size.
  class Sums
    private

    # Large and small weights are dealt evenly, and equal ones stay together.
    def halves
      @halves ||= @order.group_by { @weights[_1].abs }.sort.each_with_object([[[], 1], [[], 1]]) do |(_, equals), both|
        half = both.min_by(&:last)
        half.replace([half[0].concat(equals), half[1] * (equals.size + 1)])
      end
    end

    # A bound on the length of a half's table.
    def entries((half, subsets))
      weights = half.map { @weights[_1].abs }
      room = ([weights.sum, @high - @least, @most - @low].min / [*weights.inject(:gcd), 1].max) + 1
      [subsets, Count.window(half.size, 0, @sizes.end), @sized ? room * (@sizes.end + 1) : room].min
    end

    def halves_cost = halves.sum { |half| (most = entries(half)) * (half[0].size - most.bit_length + 3) * 400 }

    # Whether plain lists of every sum would hardly be longer than tables of the distinct ones.
    def listed? = halves.all? { |half| half[0].size < 24 && entries(half) * 8 > 1 << half[0].size }

    # Yields each layer with the one below, or itself, from the top down.
    def deepen(layers, empty)
      layers << empty if @sized && layers.size <= @sizes.end
      (layers.size - 1).downto(@sized ? 1 : 0) { yield layers[_1], layers[@sized ? _1 - 1 : 0] }
    end

    # Layers that map each useful sum to a note: `take` adds a position, and `merge` joins two.
    def table(half, start, take, merge)
      useful = @low - @most..@high - @least
      half[0].each_with_index.with_object([{ 0 => start }]) do |(at, nth), layers|
        weight = @weights[at]
        useful = useful.begin + [weight, 0].max..useful.end + [weight, 0].min
        before = layers.sum(&:size)
        deepen(layers, {}) { |layer, below| layer.merge!(below.to_h { [_1 + weight, take.call(_2, at)] }, &merge) }
        layers.each { |layer| layer.select! { |sum, _| useful.cover?(sum) } }
        yield layers if block_given?
        forecast(half, before, layers.sum(&:size), half[0].size - nth - 1)
      end
    end

    def forecast(half, before, after, steps)
      spend(400 * before)
      return if after < 2**19 || [after * (after.fdiv(before)**steps), entries(half)].min <= (2**27) + 1

      raise RangeError,
            "#{@weights.size} weights need over 2**27 sums; try size:, prefer: :any or each_subset(sum:).first"
    end

    def pairs(outer, inner)
      outer.each_index.to_a.product([*inner.each_index]).select { !@sized || @sizes.cover?(_1 + _2) }
           .map { [outer[_1], inner[_2]] }
    end

    # Yields each sum of `outer` with the bounds of its partners in `inner`. Both are sorted.
    def sweep(outer, inner, low = @low, high = @high)
      from = to = 0
      size = inner.size
      outer.reverse_each do |sum|
        from += 1 while from < size && inner[from] + sum < low
        to += 1 while to < size && inner[to] + sum <= high
        yield sum, from, to if from < to
      end
    end
  end
end
