# frozen_string_literal: true

require_relative "check"

module Combinum
  # Weights and values: from whatever numbers Ruby has, to exact ones.
  module Weights
    # What gives an element's number: the block, or a keyword such as `by:`.
    def self.measure(receiver, given, block = nil)
      raise ArgumentError, "give by: or a block, not both" if block && !given.nil?
      return ->(element) { element.public_send(given) } if given.is_a?(Symbol)
      return if (given = block || given).nil?
      raise TypeError, "by:, maximize: and minimize: take a Symbol or a callable" unless given.respond_to?(:call)

      receiver.is_a?(Hash) && takes_two?(given) ? ->(pair) { given.call(*pair) } : given
    end

    def self.takes_two?(callable) = callable.respond_to?(:arity) && [2, -3].include?(callable.arity)

    def self.of(elements, measure)
      elements.map do |element|
        number = measure ? measure.call(element) : element
        next number if number.is_a?(Integer)

        exact(number, "a weight or a value (see by:)").tap do
          raise ArgumentError, "it must be finite" if _1.is_a?(Float)
        end
      end
    end

    # A Rational, or an infinite Float. A Float counts as the decimal that it prints.
    def self.exact(number, name)
      raise TypeError, "#{name} must be a real number" unless number.is_a?(Numeric) && number.real?
      return (number.is_a?(Float) ? number.to_s : number).to_r if number.finite?

      (number.infinite? || raise(ArgumentError, "#{name} must not be NaN")) * INF
    end

    # The greatest number of which they all are whole multiples, and those multiples.
    def self.scale(numbers)
      unit = numbers.all?(Integer) ? numbers.inject(0, :gcd) : numbers.map(&:numerator).inject(:gcd)
      unit = Rational([unit, 1].max, numbers.all?(Integer) ? 1 : numbers.map(&:denominator).inject(:lcm))
      [unit, unit == 1 ? numbers.map(&:to_i) : numbers.map { (_1 / unit).to_i }]
    end

    # `sum:`, as a Range with exact ends.
    def self.wanted(sum)
      return (edge = edge(sum))..edge unless sum.is_a?(Range)

      Range.new(edge(sum.begin || -INF), edge(sum.end || INF), sum.exclude_end?)
    end

    # It may be an object that stands for a number, whose fraction then counts.
    def self.edge(value)
      return exact(value, "sum:") if value.is_a?(Numeric) || !value.respond_to?(:to_int)
      return value.to_r if value.respond_to?(:to_r)

      value.respond_to?(:to_f) && value.to_f % 1 > 0 ? exact(value.to_f, "sum:") : value.to_int
    end
  end
end
