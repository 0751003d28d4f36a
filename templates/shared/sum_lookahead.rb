# frozen_string_literal: true

require_relative "sums"

module Combinum
  # For one size of subset, or for any: each sum's latest start, and the same by the window's width.
  Layer = Struct.new(:cut, :starts, :coarse, :credit)

  # Whether some weights from a position on could add up to a wanted sum: by a table of the trailing
  # weights where one reaches, else by the extreme sums. Each doubt pays toward a longer table.
  class Lookahead
    def initialize(weights, width, most, sized)
      @weights = weights
      @width = width
      @most = most
      @extremes = []
      @totals = [..0, 0..].map { |sign| Sums.running(weights.reverse.map { _1.clamp(sign) }).reverse } unless sized
      @spent = 0
      @layers = Array.new(most + 1) { Layer.new(weights.size + 1 - [_1, 1].max, all = {}, width == 1 ? all : {}, 0) }
    end

    # The window is `width` sums from `low`.
    def allows?(from, fewest, most, low)
      most = [most, @weights.size - from].min
      return false if fewest > most

      layer = @layers[size = fewest == most ? most : 0]
      return spans?(from, fewest, most, low) && doubt(size, from) if from < layer.cut

      (layer.coarse[low / @width] || -1) >= from || (@width > 1 && (layer.coarse[(low / @width) + 1] || -1) >= from)
    end

    # The time that sorting took since this was last asked, in about nanoseconds.
    def spent = @spent > 0 ? @spent.tap { @spent = 0 } : 0

    private

    # Where sizes don't matter, the totals of each sign spare a sort.
    def spans?(from, fewest, most, low)
      return @totals[0][from] < low + @width && @totals[1][from] >= low if @totals && fewest < most

      lows, negatives, highs, positives = @extremes[from] ||= extremes(@weights.drop(from))
      lows[negatives.clamp(fewest, most)] < low + @width && highs[positives.clamp(fewest, most)] >= low
    end

    def extremes(rest)
      @spent += 400 * rest.size
      lows, highs = [rest.min(@most), rest.max(@most)].map { Sums.running(_1) }
      [lows, lows.index(lows.min), highs, highs.index(highs.max)]
    end

    # A layer builds on that of the next smaller size, so the weakest below it grows.
    def doubt(size, from)
      payer = @layers[size]
      payer.credit += 3 * [payer.cut - from, 64].min
      size -= 1 while size > 1 && @layers[size - 1].cut > @layers[size].cut
      smaller = size == 1 ? {} : @layers[[size - 1, 0].max].starts
      return true if payer.credit < smaller.size || smaller.size > 2**20

      payer.credit -= smaller.size
      grow(@layers[size], smaller, size < 2)
    end

    def grow(layer, smaller, alone)
      weight = @weights[cut = layer.cut -= 1]
      sums = smaller.filter_map { |sum, start| sum + weight if start > cut }
      (alone ? sums << weight : sums).each { layer.starts[_1] ||= cut }
      sums.each { layer.coarse[_1 / @width] ||= cut } if @width > 1
      true
    end
  end
end
