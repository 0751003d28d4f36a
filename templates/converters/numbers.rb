# frozen_string_literal: true

require_relative "check"

module Combinum
  # From whatever real numbers Ruby has, to an Integer, a Rational or a Float, which may be infinite.
  module Numbers
    # Before 3.4, Ruby gives up on a power of over 2**25 bits.
    MOST_DIGITS = RUBY_VERSION < "3.4" ? 2**23 : 2**29

    class << self
      def read(value, name)
        number = case value
                 when Integer, Rational then value
                 when Numeric then numeric(value, name)
                 else unwrapped(value, name)
                 end
        number || raise(TypeError, "#{name} must be a real number")
      end

      private

      def numeric(value, name)
        return unless value.real?
        return value.is_a?(Float) ? value : rational(value, name) if value.finite?
        raise ArgumentError, "#{name} must not be NaN" unless value.infinite?

        value.infinite? * INFINITY
      end

      # The number that an object with `to_int` stands for, such as a delegator or a duration.
      def unwrapped(value, name)
        return if !value.respond_to?(:to_int) || ask(value, :real?) == false

        float = ask(value, :to_f)
        return numeric(float, name) if ask(value, :finite?) == false

        exact = rational(value, name)
        return float if wraps_float?(value, float, exact)
        return value.to_int unless exact

        exact.denominator == 1 ? exact.numerator : exact
      end

      # A real number's `real` is itself, so a wrapper that forwards it shows what it holds. Failing that, a
      # Float's `to_r` is its binary value, and a whole one may be just an Integer, rounded.
      def wraps_float?(value, float, exact)
        return false unless float.is_a?(Float) && float.finite?

        case ask(value, :real)
        when Float then true
        when Numeric then false
        else [nil, float.to_r].include?(exact) && (float % 1 != 0 || value.to_s == float.to_s)
        end
      end

      # A BigDecimal can be short to write and too long to expand.
      def rational(value, name)
        exponent = ask(value, :exponent)
        if exponent.is_a?(Integer) && (exponent - (ask(value, :n_significant_digits) || 0)).abs > MOST_DIGITS
          raise RangeError, "#{name} has too many digits to be written out in full"
        end

        ask(value, :to_r)
      end

      def ask(value, method) = (value.public_send(method) if value.respond_to?(method))
    end
  end
end
