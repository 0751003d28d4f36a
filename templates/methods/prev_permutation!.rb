# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../families/neighbours"

module Combinum
  add Array do
    def prev_permutation! = Neighbours.step(self, -1)
  end
end
