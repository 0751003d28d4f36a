# frozen_string_literal: true

require_relative "elements"
require_relative "limits"

module Combinum
  # rubocop:disable all
  # Meets in the middle: each half of the weights becomes a table of its distinct sums.
  class Sums
    def self.weigh(elements)
      elements.map do |element|
        weight = block_given? ? yield(element) : element
        weight.is_a?(Integer) ? weight : raise(TypeError, "scale weights to Integers (cents for prices)")
      end
    end

    def self.all(weights) = weights.inject([0]) { |sums, weight| sums.concat(sums.map { _1 + weight }) }

    def initialize(sum, source, &)
      sum = Limits.read(sum.nil? ? false : sum, "sum:")
      @weights = Sums.weigh(@elements = Elements.of(source), &)
      @least, @most = @weights.grep(..0).sum, @weights.grep(0..).sum
      @low, @high = Limits.cut(sum, @least, @most).then { [_1.begin, _1.end] }
      # Large and small weights are dealt evenly, and equal ones stay together.
      @halves, growth = [[], []], [1, 1]
      @weights.each_index.group_by { @weights[_1].abs }.sort.each do |_, equals|
        @halves[side = growth.index(growth.min)].concat(equals)
        growth[side] *= equals.size + 1
      end
    end

    def count
      total = 0
      if @halves.all? { _1.size < 22 }
        sweep(*@halves.map { |half| Sums.all(half.map { @weights[_1] }).sort! }) { |_, from, to| total += to - from }
      else
        outer, inner = @halves.map { table(_1, 1, ->(ways, _) { ways }) { |old, new| old + new } }
        running = (sums = inner.keys.sort!).each_with_object([0]) { |sum, list| list << (list.last + inner[sum]) }
        sweep(outer.keys.sort!, sums) { |sum, from, to| total += outer[sum] * (running[to] - running[from]) }
      end
      total
    end

    # A subset's cost is what `prefer` minimizes, above its mask. Costs add up, and the least wins.
    def best(prefer)
      costs = @weights.each_with_index.map do |weight, at|
        ({ most: -1, fewest: 1, max_sum: -weight, min_sum: weight }[prefer] << @weights.size) + (1 << at)
      end
      outer, inner = @halves.map { table(_1, 0, ->(cost, at) { cost + costs[at] }) { |old, new| [old, new].min } }
      costs = (sums = inner.keys.sort!).map(&inner)
      leaders, entered, best = [], 0, nil
      sweep(outer.keys.sort!, sums) do |sum, from, to|
        while entered < to
          leaders.pop while leaders.last && costs[leaders.last] > costs[entered]
          entered = (leaders << entered).last + 1
        end
        leaders.shift while leaders[0] < from
        best = [best, outer[sum] + costs[leaders[0]]].compact.min
      end
      @elements.select.with_index { |_, at| best[at] == 1 } if best
    end

    private

    def table(half, start, take, &)
      low, high = @low - @most, @high - @least
      half.each_with_index.with_object({ 0 => start }) do |(at, nth), table|
        (weight = @weights[at]) < 0 ? high += weight : low += weight
        size, shifted = table.size, {}
        table.each { |sum, value| shifted[sum + weight] = take.call(value, at) }
        table.merge!(shifted) { |_, old, new| yield old, new }.select! { |sum, _| sum >= low && sum <= high }
        check(half, table.size * (table.size.fdiv(size)**(half.size - nth - 1))) if table.size >= 2**20
      end
    end

    def check(half, forecast)
      weights = half.map { @weights[_1].abs }
      room = [weights.sum, @high - @least, @most - @low].min / weights.inject(:gcd)
      raise RangeError, "#{@weights.size} weights this large need over 2**27 sums" if [forecast, room].min > 2**27
    end

    # Yields each sum of `outer` with the bounds of its partners in `inner`.
    def sweep(outer, inner)
      from = to = 0
      size, low, high = inner.size, @low, @high
      outer.reverse_each do |sum|
        from += 1 while from < size && inner[from] + sum < low
        to += 1 while to < size && inner[to] + sum <= high
        yield sum, from, to if from < to
      end
    end
  end

  # rubocop:enable all
end
