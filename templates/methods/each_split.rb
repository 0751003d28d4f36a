# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/splits"

module Combinum
  add Enumerable do
    def each_split(**options, &) = Family.run(Splits, self, :each_split, **options, &)
  end
end
