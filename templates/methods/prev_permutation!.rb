# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/neighbour"

module Combinum
  add Array do
    def prev_permutation! = Neighbour.step(self, -1)
  end
end
