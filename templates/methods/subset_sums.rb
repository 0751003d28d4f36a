# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/weights"
require_relative "../shared/elements"

module Combinum
  add Enumerable do
    def subset_sums(by: nil, &block)
      measure = Weights.measure(self, by, block)
      weights = Weights.of(Elements.of(self).tap { Check.size(1 << _1.size) }, measure)
      weights.inject([weights.all?(Integer) ? 0 : 0r]) { |sums, weight| sums.concat(sums.map { _1 + weight }) }
    end
  end
end
