# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../converters/measure"
require_relative "../converters/elements"
require_relative "../sums/decimals/scaled"

module Combinum
  add Enumerable do
    def subset_sums(by: nil, &block)
      measure = Measure.read(self, by, block)
      elements = Elements.of(self)
      Check.size(1 << elements.size)
      weights = measure.of(elements)
      weights = Scaled.new(weights).rationals unless weights.all?(Integer)
      weights.inject([weights.all?(Integer) ? 0 : 0r]) { |sums, weight| sums.concat(sums.map { _1 + weight }) }
    end
  end
end
