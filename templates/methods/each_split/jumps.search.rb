# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/composition_search"

module Combinum
  # The tree of the runs' lengths, with runs for entries.
  Runs = Struct.new(:list, :lengths) do
    def top = [lengths.top, 0]
    def whole?((node, _)) = lengths.whole?(node)
    def choice_after((node, _), before) = lengths.choice_after(node, before)
    def child((node, start), length) = [lengths.child(node, length), start + length]
    def entry((_, start), length) = list[start, length].freeze
  end

  class Splits
    def trees(from, to) = @lengths.trees(from, to).map { Runs.new(@list, _1) }
  end
end
