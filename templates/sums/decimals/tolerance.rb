# frozen_string_literal: true

require_relative "floats"

module Combinum
  # The totals that one end of `sum:` stands for.
  #
  # A Float has the error that adding up the weights could have left. Where Floats can tell the possible
  # totals apart, it stands for the nearest within that error, and elsewhere for all of them.
  class Tolerance
    # The roundings that a total may have had besides those of adding up the weights.
    SPARE_ROUNDINGS = 8

    # Roundings cancel, so those of k additions stay within this many times the root of k.
    DEVIATIONS = 8

    def initialize(number, weights, single:)
      @number = number
      @printed = Decimal.printed(number) if number.is_a?(Float)
      @total = @printed ? @printed.to_r : number
      @weights = weights
      @unit = weights.unit
      @single = single
    end

    # A Range of Rationals, in the weights' unit.
    def totals
      return around(@total, share_of(@weights.doubt)) unless @printed
      return around(@total, 0) if exact?

      error = error_after(@weights.integers.size + SPARE_ROUNDINGS)
      return around(@total, error) unless told_apart?

      around((nearest - @total).abs <= error + balance_error.to_r ? nearest : @total, 0)
    end

    private

    def around(total, error) = (total - error) / @unit..(total + error) / @unit
    def nearest = ((@total / @unit) + Rational(1, 2)).floor * @unit

    # A typed total is what it prints, however large the other weights are, if they are all typed too, it is a
    # possible total, and the next Float is no more than a unit away.
    def exact?
      typed = @printed.surely_typed? && @weights.drift.total == 0 && @weights.doubt.total == 0
      typed && @total == nearest && Floats.spacing(@number).to_r <= @unit
    end

    # Whether a Float tells this total from the next possible one.
    def told_apart?
      whole = @weights.denominator == 1 && @weights.drift.total == 0
      return true if !@weights.floats? || (whole && magnitudes < Floats::LARGEST_WHOLE)

      @unit > 2 * error_after(likely_roundings)
    end

    # A sum that is off hardly ever lands on another possible total, to the last bit.
    def likely_roundings
      return SPARE_ROUNDINGS / 2 if @total == nearest && @printed.digits <= Decimal::PERHAPS_TYPED

      additions = @weights.integers.size - 1
      # The weights and the total were each rounded once, too.
      [additions, DEVIATIONS * Math.sqrt(additions)].min + 2
    end

    # An end of a Range may miss a total on purpose, as in `..limit - 1e-9`. A difference of balances is
    # told from that by its low bits, which are all 0.
    def balance_error
      return 0 if @printed.surely_typed? || @unit * (10**Floats::MONEY_DECIMALS) < 1

      @single ? Floats::BALANCE_ERROR : [Floats::BALANCE_ERROR, 4 * Floats.lowest_bit(@number)].min
    end

    # How far so many roundings, and the weights' drift, can take a sum of the Floats.
    def error_after(roundings) = ((roundings * Floats::ROUNDOFF).to_r * magnitudes) + share_of(@weights.drift)

    # How much of the weights' errors one subset with this total can have, with room to spare.
    def share_of(errors) = errors.total == 0 ? 0 : [errors.total.to_r, 2 * errors.rate.to_r * magnitudes].min

    # A bound on the sum of the magnitudes in a subset with this total.
    def magnitudes
      @magnitudes ||= @total.abs + (2 * @weights.integers.partition(&:negative?).map { _1.sum.abs }.min * @unit)
    end
  end
end
