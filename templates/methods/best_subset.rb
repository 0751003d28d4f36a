# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/choice"
require_relative "../shared/sum_best"

module Combinum
  # What `best_subset` is to make the most of: a preference, or else a measure of value and its sign.
  Goal = Struct.new(:prefer, :value, :sign) do
    def self.read(receiver, prefer: (bare = :most), maximize: nil, minimize: nil)
      Check.choice(prefer, "prefer:", %i[most fewest max_sum min_sum any])
      most, least = [maximize, minimize].map { Weights.measure(receiver, _1) }
      raise ArgumentError, "give only one of prefer:, maximize: and minimize:" if [!bare, most,
                                                                                   least].count(&:itself) > 1

      if most || least
        new(nil, most || least, most ? 1 : -1)
      else
        new(prefer)
      end
    end

    def values(elements) = (Weights.scale(Weights.of(elements, value)).last.map { _1 * sign } if value)
  end

  add Enumerable do
    def best_subset(sum:, size: nil, by: nil, **options, &block)
      limits = [Weights.wanted(sum), Limits.read(size, "size:")]
      measure = Weights.measure(self, by, block)
      goal = Goal.read(self, **options)
      sums = Sums.ask(Weights.of(list = Elements.of(self), measure), *limits)
      sums.best(goal.prefer, goal.values(list))&.map { list[_1] }
    end
  end
end
