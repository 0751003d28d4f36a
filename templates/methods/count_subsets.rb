# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/sum_counts"

module Combinum
  add Enumerable do
    def count_subsets(sum:, size: nil, by: nil, &block)
      limits = [Weights.wanted(sum), Limits.read(size, "size:")]
      measure = Weights.measure(self, by, block)
      Sums.ask(Weights.of(Elements.of(self), measure), *limits).count
    end
  end
end
