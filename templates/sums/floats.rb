# frozen_string_literal: true

module Combinum
  # What a Float weight stands for. One that was typed is the decimal that it prints. One that was
  # computed is the short decimal that it just misses, if there is one.
  module Floats
    # The relative error of one operation, at most.
    ROUNDOFF = Float::EPSILON / 2

    # Up to here, a Float holds every Integer exactly.
    LARGEST_WHOLE = 2**53

    # Significant digits up to which a weight is taken to be typed.
    TYPED_DIGITS = 15

    # A computed weight with more digits than this may lie beside its decimal by chance.
    CERTAIN_DIGITS = 12

    # `drift` is the relative distance from the Float. `kind` is :short, :whole for a long Integer, or :inexact.
    Weight = Struct.new(:value, :drift, :kind)

    class << self
      def weight(float)
        printed = float.to_s
        return Weight.new(printed.to_r, 0.0, :short) if digits(printed) <= TYPED_DIGITS
        return Weight.new(printed.to_r, 0.0, :whole) if float % 1 == 0 && float.abs <= LARGEST_WHOLE

        decimal = intended(float) || printed
        Weight.new(decimal.to_r, distance(decimal, float), digits(decimal) <= CERTAIN_DIGITS ? :short : :inexact)
      end

      # How many significant digits a decimal has.
      def digits(decimal) = decimal[/[\d.]+/].delete(".").gsub(/\A0+|0+\z/, "").size

      private

      # A product or a sum is off by a few roundings. A difference can be off by far more, which shows
      # only beside a very short decimal.
      def intended(float)
        coarse = format("%.11e", float)
        return coarse if digits(coarse) <= 8 && coarse.to_f.finite?

        fine = format("%.13e", float)
        fine if distance(fine, float) <= 4 * ROUNDOFF
      end

      def distance(decimal, float) = ((decimal.to_f - float) / float).abs
    end
  end
end
