# frozen_string_literal: true

require_relative "jumps"
require_relative "../chosen_parts/tree"

module Combinum
  class CompositionJumps
    def trees(from, to) = PartTree.stretches(Menu.new(@total, @counts, @min..INFINITY, rising: true), from, to)
  end
end
