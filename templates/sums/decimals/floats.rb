# frozen_string_literal: true

require_relative "decimal"

module Combinum
  # The decimal that a Float stands for. One that was typed is the decimal that it prints. One that was computed
  # is the decimal that it just misses: by no more than arithmetic explains, and by less than chance would.
  module Floats
    # The relative error of one operation, at most.
    ROUNDOFF = Float::EPSILON / 2

    # Up to here, a Float holds every Integer exactly.
    LARGEST_WHOLE = 2**53

    # The digits that a computed Float is read to, at most. The others hold its error.
    COMPUTED = 14

    # A price times a rate has so many decimals at most. Below the second figure, the computed digits reach the cents.
    MONEY_DECIMALS = 6
    LARGEST_MONEY = 1e12

    # The error in a difference of two balances of up to ten million, with room to spare.
    BALANCE_ERROR = 4e-9

    # The roundings that a product gathers, and a sum of a hundred amounts.
    PRODUCT_ROUNDINGS = 4
    SUM_ROUNDINGS = 64

    # The relative error of a difference that has been multiplied since, which hides its low bits.
    HIDDEN_ERROR = 5e-12

    # A miss by more than this share of a decimal's last place, or of a cent, may be chance.
    BEYOND_CHANCE = 1.0 / 8192

    # A number with so many decimals shows that its list is finer than cents, and was not measured.
    FEWEST_TELLING = 3
    MOST_TELLING = 8

    # `drift` is how far the Float lies from the value, beyond one rounding. `doubt` is how far the value may
    # lie from the number that was meant, as it does for `1 / 3.0`.
    Reading = Struct.new(:float, :value, :drift, :doubt)

    class << self
      def read(float)
        printed = Decimal.printed(float)
        return certain(printed, float) if printed.surely_typed? || (float % 1 == 0 && float.abs <= LARGEST_WHOLE)

        short = short_decimal(float, printed)
        return certain(short || printed, float) if short || printed.digits <= Decimal::PERHAPS_TYPED

        decimal = long_decimal(float) || printed
        reading = certain(decimal, float)
        return reading if decimal.digits <= Decimal::SURELY_TYPED

        reading.doubt = reading.drift + (2 * PRODUCT_ROUNDINGS * ROUNDOFF * float.abs)
        reading
      end

      # One Float can't say whether it was typed, but its neighbours can, for as many decimals as it can hold.
      # Only a certain neighbour ends a doubt, or thirds of a billion would vouch for each other.
      def settle(readings, exact)
        kept = readings.select { _1.drift == 0 }
        sure = kept.select { _1.doubt == 0 }
        return readings if sure.size == readings.size

        needed, surely_needed = [kept, sure].map { decimals_needed(exact + _1.map(&:value)) }
        readings.map do |reading|
          printed = Decimal.printed(reading.float)
          most = reading.drift > 0 ? needed : surely_needed
          vouched = -printed.exponent <= most && spacing(reading.float) <= 10.0**-most
          vouched ? certain(printed, reading.float) : reading
        end
      end

      def zero(float) = certain(Decimal.printed(0.0), float)

      # Whether it could be all that is left of amounts that cancel, as in `0.1 + 0.2 - 0.3`. So could any tiny
      # power of two, so the rest of the list must tell.
      def may_be_zero?(float)
        return false if float == 0 || float.abs > BALANCE_ERROR

        float.abs <= SUM_ROUNDINGS * lowest_bit(float) && !Decimal.printed(float).surely_typed?
      end

      # The unit in the last place.
      def spacing(float) = float.abs.next_float - float.abs

      # The value of the lowest bit that is set. A subtraction leaves those below its operands' all 0.
      def lowest_bit(float)
        binary = float.to_r
        Rational(binary.numerator & -binary.numerator, binary.denominator).to_f
      end

      private

      def decimals_needed(numbers)
        denominators = numbers.map(&:denominator).uniq
        decimals = denominators.map { |below| (0..MOST_TELLING).find { (10**_1) % below == 0 } }
        decimals.grep(FEWEST_TELLING..).max || -Float::INFINITY
      end

      # Below the normal Floats, a rounding is no longer relative.
      def certain(decimal, float)
        least = float != 0 && float.abs < Float::MIN ? 0.0.next_float : 0.0
        Reading.new(float, decimal.to_r, decimal.distance(float) + least, 0.0)
      end

      # A much shorter decimal than the printed one, if rounding explains the miss and chance does not.
      def short_decimal(float, printed)
        hidden = printed.digits > Decimal::PERHAPS_TYPED ? HIDDEN_ERROR * float.abs : 0
        error = [[SUM_ROUNDINGS * lowest_bit(float), hidden].max, BEYOND_CHANCE / 100].min
        # Decimals that end at this place lie too far apart for two to be within the error.
        place = Math.log10(2 * error).ceil
        short = Decimal.rounded(float, (printed.exponent + printed.digits - place).clamp(1, COMPUTED))
        short if short.distance(float) <= [error, BEYOND_CHANCE * "1e#{short.exponent}".to_f].min
      end

      # For a Float that is too long to have been typed: its computed digits, if the rest are an error.
      def long_decimal(float)
        long = Decimal.rounded(float, COMPUTED)
        money = long.exponent >= -MONEY_DECIMALS && float.abs < LARGEST_MONEY
        long if long.distance(float) / float.abs <= (money ? SUM_ROUNDINGS : PRODUCT_ROUNDINGS) * ROUNDOFF
      end
    end
  end
end
