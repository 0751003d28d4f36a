# frozen_string_literal: true

require_relative "floats"

module Combinum
  # Numbers as whole multiples of one unit, with what reading their Floats has shown.
  class Scaled
    attr_reader :integers, :unit, :denominator

    def initialize(numbers)
      @floats = []
      @denominator, numerators = numbers.all?(Integer) ? [1, numbers] : over_one_denominator(numbers)
      factor = [numerators.inject(0, :gcd), 1].max
      @integers = factor == 1 ? numerators : numerators.map { _1 / factor }
      @unit = Rational(factor, @denominator)
    end

    # Whether some Float has no short decimal.
    def approximate? = @floats.any? { _1.kind != :short }

    def drift = @floats.map(&:drift).max || 0.0

    # The magnitudes of the Floats that may be off themselves, in all.
    def inexact_total = @floats.sum { _1.kind == :inexact ? _1.value.abs : 0 }

    private

    def over_one_denominator(numbers)
      exact = numbers.map { _1.is_a?(Float) ? read_float(_1) : _1 }
      denominator = exact.map(&:denominator).inject(1, :lcm)
      [denominator, exact.map { (_1 * denominator).to_i }]
    end

    def read_float(float)
      @floats << Floats.weight(float)
      @floats.last.value
    end
  end
end
