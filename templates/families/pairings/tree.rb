# frozen_string_literal: true

require_relative "jumps"
require_relative "../lex_groups/tree"
require_relative "../../searches/searching"

module Combinum
  class PairingJumps
    def trees(*paths)
      from, to = paths.map { |partners| partners && ([*@elements.each_index] - partners).zip(partners) }
      tree = GroupTree.new(@elements, 0..@elements.size, 2..2)
      tree.empty? ? [] : [StretchTree.of(tree, from, to)]
    end
  end
end
