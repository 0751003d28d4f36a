# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/distinct_permutations"

module Combinum
  add Enumerable do
    def each_distinct_permutation(*args, &)
      Family.run(DistinctPermutations, self, :each_distinct_permutation, *args, &)
    end
  end
end
