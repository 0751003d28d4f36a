# frozen_string_literal: true

require_relative "sweep"
require_relative "../estimate"
require_relative "../../budget"

module Combinum
  # Two sorted lists of the totals of each half's subsets, for few large weights. It ignores ties.
  class SortedHalves
    # The work of one entry, most of it in the sort.
    WORK = 260

    def initialize(steps, budget)
      @steps = steps
      @budget = budget
      @halves = deal(steps.lengths.each_index.sort_by { steps.lengths[_1] })
    end

    def cost
      @cost ||= begin
        entries = @halves.sum { most_entries(_1) }
        words = @steps.top < 2**62 ? 1 : 4 + (@steps.top.bit_length / 256)
        Budget.cost((entries * WORK * words) + (2000 * @steps.size), entries * 12 * words)
      end
    end

    def count
      @budget.foresee(cost)
      outer, inner = @halves.map { |half| layers(half, @steps.top) }
      matches = 0
      Sweep.pairs(outer, inner, @steps.goal).each do |one, other|
        Sweep.each(outer[one], inner[other], @steps.bottom, @steps.top) { |_, first, stop| matches += stop - first }
      end
      matches
    end

    # A match with the highest sum (1), the lowest (-1), or any sum (0).
    def find(direction)
      @budget.foresee(cost)
      taken = steps_to(@halves, @steps.bottom..@steps.top, @steps.goal, @steps.toward(direction))
      @steps.subset(taken) if taken
    end

    private

    def deal(indices) = indices.partition.with_index { |_, nth| nth.even? }

    def most_entries(half)
      bits = Estimate.by_size(half.size, @steps.most_picks)
      bits = [bits, Estimate.by_total(half.map { @steps.lengths[_1] }, @steps.top)].min if half.size.between?(12, 150)
      2**bits
    end

    # The lists hold no subsets. Each half of a match is found as the whole was, which costs far less.
    def steps_to(halves, totals, goal, toward)
      parts = best_parts(halves, totals, goal, toward) or return
      halves.zip(parts).flat_map do |half, (total, rise)|
        next [] if total == 0 && rise == 0

        half.size == 1 ? half : steps_to(deal(half), total..total, rise..rise, 0)
      end
    end

    # The total and the rise of each half of the best match.
    def best_parts(halves, totals, goal, toward)
      best = nil
      parts = nil
      ideal = toward > 0 ? totals.end : totals.begin
      join(halves, totals, goal, highest: toward > 0) do |rises, outer, inner|
        next if best && (outer + inner - best) * toward <= 0

        best = outer + inner
        parts = [outer, inner].zip(rises)
        break if toward == 0 || best == ideal
      end
      parts
    end

    # Yields the halves' rises, a total of the first, and its lowest or highest partner.
    def join(halves, totals, goal, highest: false)
      outer, inner = halves.map { |half| layers(half, totals.end) }
      Sweep.pairs(outer, inner, goal).each do |rises|
        partners = inner[rises.last]
        Sweep.each(outer[rises.first], partners, totals.begin, totals.end) do |total, first, stop|
          yield rises, total, partners[highest ? stop - 1 : first]
        end
      end
    end

    # For each rise, the sorted totals up to `top`. Steps that leave out go first, so that the size can only grow later.
    def layers(half, top)
      reached = 0
      layers = { 0 => [0] }
      half.sort_by { @steps.rises[_1] }.each do |index|
        reached += @steps.lengths[index]
        extend_layers(layers, index, (top if reached > top))
      end
      @budget.spend(WORK * layers.each_value.sum(&:size))
      layers.each_value(&:sort!)
    end

    # Without a `top`, no total can be too great.
    def extend_layers(layers, index, top)
      length = @steps.lengths[index]
      rise = @steps.rises[index]
      # Each layer is read before it grows.
      layers.keys.sort_by { -rise * _1 }.each do |size|
        next unless @steps.reach.cover?(size + rise)

        fitting = top ? layers[size].select { _1 + length <= top } : layers[size]
        (layers[size + rise] ||= []).concat(fitting.map { _1 + length })
      end
    end
  end
end
