# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/derangements"

module Combinum
  add Enumerable do
    def each_derangement(&) = Family.run(Derangements, self, :each_derangement, &)
  end
end
