# frozen_string_literal: true

require_relative "jumps"
require_relative "tree"

module Combinum
  class ChosenPartJumps
    def trees(from, to) = PartTree.stretches(@menu, from, to)
  end
end
