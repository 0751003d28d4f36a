# frozen_string_literal: true

require_relative "../estimate"
require_relative "../../budget"

module Combinum
  # The textbook table of counts by total, with a row for each size where sizes matter.
  #
  # A row is one long Integer, with a digit of some bits for each total, so that Ruby adds whole rows at
  # native speed. Digit r counts the ways that leave r to go, and a step is a shift to the right.
  class CountTable
    # `spare_bits` are for a table that will be divided.
    def initialize(steps, budget, spare_bits: 0)
      @steps = steps
      @budget = budget
      bits = Estimate.by_total(steps.lengths, steps.top)
      @bits = (bits * 1.000_001).floor + 2 + spare_bits
    end

    def cost
      bytes = ((@steps.top.to_f + 1) * @bits / 8) + 40
      Budget.cost(@steps.size * @steps.reach.size * ((bytes / 3) + 300), bytes * (@steps.reach.size + 3))
    end

    def count
      fill
      ways(0, @steps.goal)
    end

    def fill
      @budget.spend(cost)
      # A step of any length up to the window's width comes free.
      @rows = { 0 => ones(@steps.top - @steps.bottom + 1) << (@bits * @steps.bottom) }
      kinds = @steps.question.kinds
      groups = @steps.lengths.each_index.group_by { kinds ? kinds[_1] : _1 }.values
      # Steps that leave out go first, so that the size can only grow later.
      groups.sort_by { [@steps.rises[_1.first], @steps.lengths[_1.first]] }.each { multiply(_1.first, _1.size) }
    end

    # The ways to finish after steps of this total length, with one of these rises.
    def ways(length, rises)
      return 0 if length > @steps.top

      @rows.sum { |rise, row| rises.cover?(rise) ? row[@bits * length, @bits] : 0 }
    end

    # Steps of this total length have been taken, and no more than `most` are to come.
    def advance(length, most)
      @rows = @rows.select { |rise, _| rise <= most }.transform_values { _1 >> (@bits * length) }
    end

    # Takes out all the copies of a step that takes its element. This undoes `multiply`.
    def divide(index, copies)
      shift = @bits * @steps.lengths[index]
      if @steps.sized?
        @rows.keys.sort.each { |rise| subtract_multiples(rise, shift, copies) }
      else
        @rows[0] = alternating_sum(@rows[0], shift)
      end
    end

    private

    # So many digits that are all 1: a geometric series.
    def ones(digits) = ((1 << (@bits * digits)) - 1) / ((1 << @bits) - 1)

    def each_multiple(row, shift, copies)
      1.upto(copies) do |times|
        break if shift * times >= row.bit_length

        yield row >> (shift * times), times
      end
    end

    # Allows a step up to `copies` times. Each row is read before it grows.
    def multiply(index, copies)
      rise = @steps.rises[index]
      @rows.keys.sort_by { -rise * _1 }.each do |size|
        each_multiple(@rows[size], @bits * @steps.lengths[index], copies) do |moved, times|
          after = size + (rise * times)
          break unless @steps.reach.cover?(after)

          @rows[after] = @rows.key?(after) ? @rows[after] + moved : moved
        end
      end
    end

    def subtract_multiples(rise, shift, copies)
      each_multiple(@rows[rise], shift, copies) do |moved, times|
        break unless @rows.key?(rise + times)

        @rows[rise + times] -= moved
      end
    end

    # 1 / (1 + z) is (1 - z)(1 + z**2)(1 + z**4)... The difference comes last, so that no digit is negative.
    def alternating_sum(row, shift)
      return row / 2 if shift == 0

      span = 2 * shift
      while span < row.bit_length
        row += row >> span
        span *= 2
      end
      shift < row.bit_length ? row - (row >> shift) : row
    end
  end
end
