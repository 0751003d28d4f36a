# frozen_string_literal: true

require_relative "menu"
require_relative "../../searches/searching"

module Combinum
  # The sums that a Menu allows. A node is the rest, the number of parts, and where the next choice begins.
  class PartTree
    def self.stretches(menu, from, to) = menu.empty? ? [] : [StretchTree.of(new(menu), from, to)]

    def initialize(menu)
      @menu = menu
      @alive = {}
    end

    def root = [@menu.total, 0, @menu.first_bound(nil)]
    def item?((rest, done, _)) = @menu.complete?(rest, done)
    def child((rest, done, _), part) = [rest - part, done + 1, @menu.first_bound(part)]
    def entry(_node, part) = part

    def choice_after(node, before)
      rest, done, = node
      part = before ? @menu.part_after(before, rest, done) : @menu.first_part(*node)
      part = @menu.part_after(part, rest, done) while part && @menu.list && !alive?(child(node, part))
      part
    end

    private

    # Searches below a node for an item, and remembers both outcomes.
    def alive?(node)
      path = [node]
      until path.empty? || item?(path.last) || @alive[path.last]
        part = @menu.first_part(*path.last)
        part ? path << child(path.last, part) : @menu.note_dead_end(*path.pop)
      end
      path.each { @alive[_1] = true }
      !path.empty?
    end
  end
end
