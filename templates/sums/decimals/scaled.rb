# frozen_string_literal: true

require_relative "floats"

module Combinum
  # Numbers as whole multiples of one unit, with what reading their Floats has shown.
  class Scaled
    # One kind of error over all the Floats: its total, and the greatest relative to its Float.
    Errors = Struct.new(:total, :rate) do
      def note(error, float)
        return if error == 0

        self.total += error
        self.rate = [rate, error / float.abs].max
      end
    end

    # `drift` and `doubt` are as a Reading has them.
    attr_reader :integers, :unit, :denominator, :drift, :doubt

    def initialize(numbers)
      @floats = false
      @drift = Errors.new(0.0, 0.0)
      @doubt = Errors.new(0.0, 0.0)
      @denominator, numerators = numbers.all?(Integer) ? [1, numbers] : over_one_denominator(numbers)
      factor = [numerators.inject(0, :gcd), 1].max
      @integers = factor == 1 ? numerators : numerators.map { _1 / factor }
      @unit = Rational(factor, @denominator)
    end

    def floats? = @floats
    def rationals = @integers.map { _1 * @unit }

    private

    def over_one_denominator(numbers)
      floats = numbers.grep(Float).reject { Floats.may_be_zero?(_1) }
      readings = Floats.settle(floats.map { Floats.read(_1) }, numbers.grep_v(Float))
      sure = numbers.map { _1.is_a?(Float) && !Floats.may_be_zero?(_1) ? note(readings.shift) : _1 }
      read = Floats.method(sure.any?(Float) && money?(sure.grep_v(Float)) ? :zero : :read)
      exact = sure.map { _1.is_a?(Float) ? note(read.call(_1)) : _1 }
      denominator = common_denominator(exact)
      [denominator, exact.map { (_1 * denominator).to_i }]
    end

    def common_denominator(numbers) = numbers.map(&:denominator).inject(1, :lcm)

    # Whether they have a few decimals, and are not all binary fractions.
    def money?(numbers)
      denominator = common_denominator(numbers)
      (10**Floats::MONEY_DECIMALS) % denominator == 0 && denominator % 5 == 0
    end

    def note(reading)
      @floats = true
      @drift.note(reading.drift, reading.float)
      @doubt.note(reading.doubt, reading.float)
      reading.value
    end
  end
end
