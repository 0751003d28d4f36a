# frozen_string_literal: true

require_relative "../distinct_permutations"
require_relative "../../sequence/jumps"
require_relative "../../counting/binomial"
require_relative "../../counting/series"

module Combinum
  # A series counts the arrangements of each length.
  class DistinctPermutationJumps < Jumps
    def initialize(family, kinds, k)
      super(family, elements: kinds.list)
      @kinds = kinds
      @k = k
      @n = kinds.list.size
    end

    def repeats?(_item) = false

    def count
      return 0 unless @k.between?(0, @n)

      @count ||= whole? ? multinomial : first_series.last
    end

    def seek(position)
      return super unless whole?

      trace_whole do |left, pool, orders|
        share = position * pool / orders
        kind = passed = 0
        while passed + left[kind] <= share
          passed += left[kind]
          kind += 1
        end
        position -= orders * passed / pool
        kind
      end
    end

    private

    def locate(path)
      return super unless whole?
      return unless path.size == @k

      position = 0
      trace_whole do |left, pool, orders|
        kind = @kinds.kind_of[path[@n - pool]]
        position += orders * left.first(kind).sum / pool
        kind
      end
      position
    end

    # The orders of the unused elements begin equally often with each of them. This yields how many of each kind are
    # left, how many in all, and the number of their orders. It gets back the kind that comes next.
    def trace_whole
      left = @kinds.sizes
      orders = count
      Array.new(@k) do |slot|
        kind = yield(left, @n - slot, orders)
        orders = orders * left[kind] / (@n - slot)
        member = @kinds.starts[kind + 1] - left[kind]
        left[kind] -= 1
        member
      end
    end

    def encode(item) = @kinds.positions_of(item)

    # With one element left over, the others decide which.
    def whole? = @k + 1 >= @n

    def multinomial = Binomial.factorial(@n) / @kinds.sizes.inject(1) { |all, size| all * Binomial.factorial(size) }

    def first_series
      largest, *others = @kinds.sizes.sort.reverse
      Check.size(others.sum { [_1, @k].min } * @k)
      @first_series ||= others.inject(Series.one(@k).fill(1, 0..[largest, @k].min)) do |series, size|
        Array.new(@k + 1) { |length| series[length] + mixed(series, length, size) }
      end
    end

    # The arrangements of `length` that mix one to `size` members of one more kind into those of `series`.
    def mixed(series, length, size)
      placings = 1
      (1..[size, length].min).sum do |used|
        placings = placings * (length - used + 1) / used
        placings * series[length - used]
      end
    end

    # The series with one member less in a kind of `size`: it loses the arrangements that use them all.
    def without_member(series, size)
      other_kinds = []
      (series.size - size).times { |length| other_kinds << (series[length] - mixed(other_kinds, length, size)) }
      placings = 1
      series.each_with_index.map do |all, length|
        placings = placings * length / (length - size) if length > size
        length < size ? all : all - (placings * other_kinds[length - size])
      end
    end

    def trace
      unused = @kinds.ranges.map(&:to_a)
      series = first_series
      Array.new(@k) do
        # The series that follows a choice, by how many members the chosen kind had left.
        after = Hash.new { |known, members| known[members] = without_member(series[..-2], members) }
        chosen = unused.find { |members| members.any? && yield(after[members.size].last, members.first(1)) }
        break unless chosen

        series = after[chosen.size]
        chosen.shift
      end
    end
  end

  class DistinctPermutations
    def jumps = DistinctPermutationJumps.new(self, @kinds, @k)
  end
end
