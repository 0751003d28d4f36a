# frozen_string_literal: true

require_relative "../../budget"
require_relative "../../solvers/estimate"

module Combinum
  # A Census for one exact total, where the light elements make few sums and so do the heavy ones, as coins do.
  #
  # Each half is a Hash from a total to one Integer, which has a digit of some bits for each size.
  class CensusByHalves
    WORK = 400

    def initialize(steps)
      @steps = steps
      @top = steps.top
      @bits = steps.sized? ? Estimate.by_total(steps.lengths, @top).floor + 2 : 0
      kinds = steps.question.kinds
      @kinds = steps.lengths.each_index.group_by { kinds ? kinds[_1] : _1 }.values.sort_by { steps.lengths[_1.first] }
      @entries, @heaviest_light = best_split
    end

    def cost
      return INFINITY unless @steps.bottom == @top

      bytes = 100 + (@bits * @steps.reach.size / 8)
      Budget.cost(2 * @steps.size * @entries * (WORK + bytes), @entries * bytes)
    end

    def prepare
      @halves = Array.new(2) { { 0 => 1 } }
      @kinds.each { |indices| multiply(half_of(indices), @steps.lengths[indices.first], indices.size) }
      @halves.map! { |half| half.sort.to_h }
    end

    def remove(indices) = divide(half_of(indices), @steps.lengths[indices.first], indices.size)

    def count(picks, sizes)
      total = @top - picks.sum { @steps.lengths[_1] }
      short, long = @halves.sort_by(&:size)
      by_size = short.sum { |own, ways| long.key?(total - own) ? ways * long[total - own] : 0 }
      @steps.sized? ? sizes.grep(0..).sum { |size| by_size[@bits * size, @bits] } : by_size
    end

    def take(picks, _most)
      @top -= picks.sum { @steps.lengths[_1] }
      @halves.each { |half| half.select! { |total, _| total <= @top } }
    end

    private

    def half_of(indices) = @halves[@steps.lengths[indices.first] <= @heaviest_light ? 0 : 1]

    # The entries of both halves at most, and the greatest length in the first.
    def best_split
      tally = @steps.lengths.sort.tally.to_a
      heavy = most_entries(tally.reverse).reverse.drop(1) << 1
      most_entries(tally).zip(heavy, tally).map { |one, other, (length, _)| [one + other, length] }.min || [2, 0]
    end

    # For each number of leading lengths, a bound on their distinct totals.
    def most_entries(tally)
      choices = 1
      total = 0
      factor = 0
      tally.map do |length, copies|
        total += length * copies
        factor = factor.gcd(length)
        choices = [choices * (copies + 1), ([total, @top].min / [factor, 1].max) + 1].min
      end
    end

    def multiply(half, length, copies)
      half.to_a.each do |total, ways|
        each_multiple(total, length, copies) { |later, shift| half[later] = half.fetch(later, 0) + (ways << shift) }
      end
    end

    # The totals ascend, so each entry is final by the time that it is taken from the later ones.
    def divide(half, length, copies)
      return half.transform_values! { _1 / (0..copies).sum { |times| 1 << (@bits * times) } } if length == 0

      half.each do |total, ways|
        each_multiple(total, length, copies) { |later, shift| half[later] -= ways << shift } unless ways == 0
      end
      half.select! { |_, ways| ways > 0 }
    end

    def each_multiple(total, length, copies)
      1.upto(copies) do |times|
        break if total + (length * times) > @top

        yield total + (length * times), @bits * times
      end
    end
  end
end
