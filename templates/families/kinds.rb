# frozen_string_literal: true

require_relative "../converters/elements"

module Combinum
  # Elements sorted into kinds of equal ones, in the order of their first appearance.
  class Kinds
    # The elements, the kind of each, and where each kind starts and the last one ends.
    attr_reader :list, :kind_of, :starts

    def self.read(source) = new(Elements.of(source).group_by(&:itself).values)

    def initialize(groups)
      @list = groups.flatten(1)
      @kind_of = groups.each_with_index.flat_map { |group, kind| [kind] * group.size }
      @starts = groups.each_with_object([0]) { |group, starts| starts << (starts.last + group.size) }
    end

    def ranges = @starts.each_cons(2).map { |start, stop| start...stop }
    def sizes = ranges.map(&:size)

    # For each position, where the next kind starts.
    def successors = @kind_of.map { |kind| @starts[kind + 1] }

    # The positions of an item's elements, if there are such. The nth use of a kind is its nth member.
    def positions_of(item)
      return unless item.is_a?(Array)

      unused = @list.each_index.group_by { @list[_1] }
      positions = item.map { |element| unused[element]&.shift }
      positions if positions.all?
    end
  end
end
