# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/subsets/jumps"

module Combinum
  add Enumerable do
    def powerset(*args, **options)
      subsets = Family.run(Subsets, self, :powerset, *args, **options).to_a
      return subsets unless respond_to?(:proper_superset?) && defined?(::Set) && is_a?(::Set)

      subsets.to_set do |subset|
        set = compare_by_identity? ? ::Set.new.compare_by_identity : ::Set.new
        set.merge(subset)
      end
    end
  end
end
