# frozen_string_literal: true

require_relative "sums"

module Combinum
  # What a sort settles. It answers with one end of the sums ignored: if that is a match, none is better.
  class Sums
    private

    def greedy(goal, gains)
      tries(goal).lazy.map { lowest_mask(*_1) }.chain(goal ? [] : [most_valuable(gains)])
                 .find { |picks| picks.sum { @weights[_1] }.between?(@low, @high) }
    end

    def tries(goal)
      return [[size = @sizes.min_by { @lightest[_1] }, @lightest[size], 1]] if goal == :min_sum
      return [[size = @sizes.max_by { heaviest(_1) }, heaviest(size), -1]] if goal == :max_sum

      size = goal == :most ? @sizes.end : @sizes.begin
      goal ? [[size, @high, 1], [size, @low, -1]] : []
    end

    # Starts from the lightest, or with a `sign` of -1 the heaviest, and trades each in from the top
    # position down while the sum stays within the bound.
    def lowest_mask(size, bound, sign)
      spare = sign > 0 ? @order.dup : @order.reverse
      chosen = spare.shift(size).to_h { [_1, true] }
      slack = (bound - chosen.keys.sum { @weights[_1] }) * sign
      (@weights.size - 1).downto(0).select do |at|
        next unless chosen[at]

        spare.shift while (spare.first || -1) >= at
        next true if spare.empty? || (price = (@weights[spare.first] - @weights[at]).abs) > slack

        slack -= price
        !(chosen[spare.shift] = true)
      end.reverse
    end

    def most_valuable(gains) = @order.max_by(gains.count { _1 > 0 }.clamp(@sizes)) { gains[_1] }.sort
  end
end
