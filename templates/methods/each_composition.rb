# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/compositions"

module Combinum
  add Integer do
    def each_composition(**options, &) = Family.run(Compositions, self, :each_composition, **options, &)
  end
end
