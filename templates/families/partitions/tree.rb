# frozen_string_literal: true

require_relative "jumps"
require_relative "../chosen_parts/tree"

module Combinum
  class PartitionJumps
    def trees(from, to) = PartTree.stretches(Menu.new(@total, @counts, 1..INFINITY, rising: false), from, to)
  end
end
