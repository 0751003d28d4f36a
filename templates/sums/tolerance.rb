# frozen_string_literal: true

require_relative "floats"

module Combinum
  # Which totals an end of `sum:` stands for, so that rounding error decides no answer.
  #
  # While all weights are short decimals, a computed total moves to the nearest possible one. Otherwise
  # the weights are approximate themselves, and each end takes in its rounding error.
  class Tolerance
    # Significant digits up to which a total is taken to be typed.
    TYPED_DIGITS = 10

    # The error in a difference of two balances of up to ten million, with room to spare. It is allowed
    # for only if totals are at least FINEST_MONEY apart.
    BALANCE_ERROR = 4e-9
    FINEST_MONEY = Rational(1, 1_000_000)

    def initialize(weights, single:)
      @weights = weights
      @unit = weights.unit
      @single = single
    end

    # A Range of Rationals, in the weights' unit.
    def totals_at(number)
      total = number.is_a?(Float) ? number.to_s.to_r : number
      error = 0
      if @weights.approximate?
        error = number.is_a?(Float) ? error_of_adding(total) : error_of_weights(total)
      elsif number.is_a?(Float) && computed?(number, total)
        total = nearest_possible(total, number)
      end
      (total - error) / @unit..(total + error) / @unit
    end

    private

    # A total with many digits may still have been typed, if the weights have as many decimals.
    def computed?(float, total)
      return false if (total * @weights.denominator).denominator == 1 && float.abs <= Floats::LARGEST_WHOLE

      Floats.digits(float.to_s) > TYPED_DIGITS
    end

    def nearest_possible(total, float)
      nearest = ((total / @unit) + Rational(1, 2)).floor * @unit
      error = error_of_adding(total)
      error += balance_error(float).to_r if @unit >= FINEST_MONEY
      (nearest - total).abs <= error ? nearest : total
    end

    # An end of a Range may miss a total on purpose, as in `..100 - 1e-9`. A difference of balances is
    # told from that by its low bits, which are all 0.
    def balance_error(float)
      return BALANCE_ERROR if @single

      binary = float.to_r
      lowest_bit = Rational(binary.numerator & -binary.numerator, binary.denominator)
      [BALANCE_ERROR.to_r, 4 * lowest_bit].min
    end

    # How far a sum of the Floats can lie from the sum of their decimals.
    def error_of_adding(total)
      rate = ((@weights.integers.size + 8) * Floats::ROUNDOFF) + @weights.drift
      rate.to_r * magnitudes(total)
    end

    # How far a sum of the decimals can lie from the sum of the numbers that were meant.
    def error_of_weights(total) = (8 * Floats::ROUNDOFF).to_r * [magnitudes(total), @weights.inexact_total].min

    # A bound on the sum of the magnitudes in a subset with this total.
    def magnitudes(total)
      cancelling = @weights.integers.partition(&:negative?).map { _1.sum.abs }.min
      total.abs + (2 * cancelling * @unit)
    end
  end
end
