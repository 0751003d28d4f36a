# frozen_string_literal: true

module Combinum
  # Finding an item by ==, through `rank`: each value is replaced by an element that it equals. Where
  # that can't tell, it throws :unsure.
  module Finding
    def find(item) = rank(restate(item, nesting))

    # Whether an item may have several positions.
    def repeats?(_item) = elements&.uniq&.size != elements&.size

    private

    # How many Arrays deep the elements lie in an item. Without elements, it holds Integers.
    def nesting = 1
    def elements = @list

    def restate(value, depth)
      return elements ? element(value) : number(value) if depth == 0
      return value.map { restate(_1, depth - 1) } if value.is_a?(Array)

      value.respond_to?(:to_ary, true) ? throw(:unsure) : value
    end

    # Among such values, == is eql?.
    def simple?(value) = [Integer, Symbol, String, NilClass, TrueClass, FalseClass].include?(value.class)

    def number(value)
      return value if simple?(value) || value.instance_of?(Array)

      throw :unsure unless value.is_a?(Float) || value.is_a?(Rational)
      value.finite? && value.to_i == value ? value.to_i : value
    end

    def element(value)
      @simple = elements.all? { simple?(_1) } if @simple.nil?
      return value if @simple && simple?(value)

      equals = elements.select { _1.equal?(value) || _1 == value }.uniq
      equals.size > 1 ? throw(:unsure) : equals.fetch(0) { Object.new }
    end
  end
end
