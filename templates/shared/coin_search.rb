# frozen_string_literal: true

require_relative "coins"
require_relative "searches"

module Combinum
  # A node is the rest, the number of parts, and where the choice of the next one starts.
  class Coins
    def trees(from, to) = @counts.min ? [Stretch.of(self, from, to)] : []
    def top = [@total, 0, start(nil)]
    def whole?((rest, done, _)) = rest == 0 && done >= @counts.begin
    def child((rest, done, _), part) = [rest - part, done + 1, start(part)]
    def entry(_node, part) = part

    def choice_after(node, before)
      part = next_part(node[0], node[1], before ? before + @step : node[2])
      part = next_part(node[0], node[1], part + @step) until !part || !@coins || alive?(child(node, part))
      part
    end

    private

    # Searches below a node for an item, and remembers both outcomes.
    def alive?(node)
      @alive ||= {}
      path = [node]
      until (node = path.last).nil? || whole?(node) || @alive[node]
        part = next_part(*node)
        part ? path << child(node, part) : @dead[state(*path.pop)] = true
      end
      path.each { @alive[_1] = true }.any?
    end
  end
end
