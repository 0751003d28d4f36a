# frozen_string_literal: true

require_relative "jumps"
require_relative "../../searches/searching"

module Combinum
  class LexGroupJumps
    def trees(from, to) = @tree.empty? ? [] : [StretchTree.of(@tree, from, to)]
  end
end
