# frozen_string_literal: true

require_relative "sum_steps"

module Combinum
  # A best score for every total of the later elements, with a byte for whether a step is taken there.
  class Sums
    private

    def best_densely(gains)
      floor = -gains.sum(&:abs) - 1
      scores = Array.new(top + 1, 0).fill(2 * floor, 0, bottom)
      rows = bands.zip(@weights, gains).map { |band, weight, gain| improve(scores, band, weight < 0, gain) }
      total = 0
      stepped { |at| (rows[at].getbyte(total) == 1).tap { total += @weights[at].abs if _1 } } if scores[0] > floor
    end

    # A tie goes to leaving the element out.
    def improve(scores, (step, total, last), flipped, gain)
      taken = "\0" * [last + 1, 0].max
      gain = flipped ? 1 - gain : gain
      while total <= last
        if (with = scores[total + step] + gain) > scores[total]
          scores[total] = flipped ? with - 1 : with
          taken.setbyte(total, 1)
        end
        total += 1
      end
      taken
    end
  end
end
