# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/pairings"

module Combinum
  add Enumerable do
    def each_pairing(&) = Family.run(Pairings, self, :each_pairing, &)
  end
end
