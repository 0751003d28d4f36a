# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../converters/advice"
require_relative "../converters/wanted"
require_relative "../converters/goal"
require_relative "../converters/elements"
require_relative "../converters/limits"

module Combinum
  add Enumerable do
    def best_subset(sum:, size: nil, by: nil, **options, &block)
      wanted = Wanted.new(sum)
      sizes = Limits.read(size, "size:")
      measure = Measure.read(self, by, block)
      goal = Goal.read(self, **options)
      elements = Elements.of(self)
      weights = measure.of(elements)
      picks = Advice.on_refusal(weights, goal.kind) { goal.best(wanted.question(weights, sizes), elements) }
      picks&.map { elements[_1] }
    end
  end
end
