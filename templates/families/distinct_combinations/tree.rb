# frozen_string_literal: true

require_relative "jumps"
require_relative "../../searches/selection_tree"

module Combinum
  class DistinctCombinationJumps
    def trees(from, to)
      successors = @kinds.successors
      StretchTree.by_size(@sizes, from, to) { |size| SelectionTree.new(@elements, size..size, successors) }
    end
  end
end
