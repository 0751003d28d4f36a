# frozen_string_literal: true

module Combinum
  # Finds an item by ==, through `rank`, which goes by eql?: each value is replaced by the element that
  # it equals.
  class Finder
    # Only a walk can tell.
    class Unsure < StandardError; end

    # Among their instances, == is eql?.
    SIMPLE = [Integer, Symbol, String, NilClass, TrueClass, FalseClass].freeze

    def self.simple?(value) = SIMPLE.include?(value.class)

    # The Integer that a value equals, or else the value.
    def self.integer(value)
      return value if simple?(value) || value.instance_of?(Array)
      raise Unsure unless value in Float | Rational

      value.finite? && value.to_i == value ? value.to_i : value
    end

    # Without elements, items hold Integers.
    def initialize(elements)
      @elements = elements
      @all_simple = elements&.all? { Finder.simple?(_1) }
    end

    # `depth` is how many Arrays deep the elements lie.
    def restate(value, depth)
      return @elements ? element(value) : Finder.integer(value) if depth == 0
      return value.map { restate(_1, depth - 1) } if value.is_a?(Array)
      raise Unsure if value.respond_to?(:to_ary)

      value
    end

    private

    def element(value)
      return value if @all_simple && Finder.simple?(value)

      equals = @elements.select { _1.equal?(value) || _1 == value }.uniq
      raise Unsure if equals.size > 1

      equals.empty? ? Object.new : equals.first
    end
  end
end
