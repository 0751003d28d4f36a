# frozen_string_literal: true

require_relative "searches"

module Combinum
  # Selections in lexicographic order. A node is the next position and the number taken.
  Picks = Struct.new(:list, :sizes, :successors) do
    def top = [0, 0]
    def whole?((_, taken)) = sizes.cover?(taken)
    def child((_, taken), at) = [at + 1, taken + 1]
    def entry(_node, at) = list[at]

    def choice_after((from, taken), before)
      from = successors&.[](before) || (before + 1) if before
      from if taken < sizes.end && from + [sizes.begin - taken, 1].max <= list.size
    end
  end
end
