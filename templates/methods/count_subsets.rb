# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../converters/advice"
require_relative "../converters/wanted"
require_relative "../converters/elements"
require_relative "../converters/limits"
require_relative "../sums/planning/counting"

module Combinum
  add Enumerable do
    def count_subsets(sum:, size: nil, by: nil, &block)
      wanted = Wanted.new(sum)
      sizes = Limits.read(size, "size:")
      weights = Measure.read(self, by, block).of(Elements.of(self))
      Advice.on_refusal(weights) { Counting.new.count(wanted.question(weights, sizes)) }
    end
  end
end
