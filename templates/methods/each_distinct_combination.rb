# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/distinct_combinations"

module Combinum
  add Enumerable do
    def each_distinct_combination(*args, **options, &)
      Family.run(DistinctCombinations, self, :each_distinct_combination, *args, **options, &)
    end
  end
end
