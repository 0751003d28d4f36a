# frozen_string_literal: true

require_relative "numbers"

module Combinum
  # How an element gives its weight or its value.
  class Measure
    # From a keyword such as `by:`, or from the block. With neither, an element is its own number.
    def self.read(receiver, given, block = nil)
      raise ArgumentError, "give by: or a block, not both" if block && !given.nil?
      return new(->(element) { element.public_send(given) }) if given.is_a?(Symbol)

      callable = block || given
      return new(nil) if callable.nil?
      raise TypeError, "by:, maximize: and minimize: take a Symbol or a callable" unless callable.respond_to?(:call)

      new(receiver.is_a?(Hash) && takes_two?(callable) ? ->(pair) { callable.call(*pair) } : callable)
    end

    def self.takes_two?(callable) = callable.respond_to?(:arity) && [2, -3].include?(callable.arity)

    def initialize(callable)
      @callable = callable
    end

    # Each element's number: an Integer, a Rational or a finite Float.
    def of(elements)
      return elements if @callable.nil? && elements.all?(Integer)

      elements.map do |element|
        number = Numbers.read(@callable ? @callable.call(element) : element, "a weight or a value (see by:)")
        raise ArgumentError, "a weight or a value must be finite" unless number.finite?

        number
      end
    end
  end
end
