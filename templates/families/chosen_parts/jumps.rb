# frozen_string_literal: true

require_relative "../chosen_parts"
require_relative "table"
require_relative "../../sequence/jumps"
require_relative "../../sequence/walked_size"

module Combinum
  class ChosenPartJumps < Jumps
    include WalkedSize

    def initialize(family, menu)
      super(family)
      @menu = menu
    end

    def count = @menu.empty? ? 0 : table.count

    private

    def table = @table ||= PartTable.new(@menu)
    def encode(item) = (item if item.is_a?(Array))

    def trace(&)
      parts = @menu.rising? ? trace_composition(&) : trace_partition(&)
      parts&.map { _1 * table.unit }
    end

    def trace_composition
      parts = []
      rest = table.total
      until @menu.complete?(rest, parts.size)
        chosen = table.parts.find { |part| yield table.ways(part, rest, parts.size), [part * table.unit] }
        return unless chosen

        parts << chosen
        rest -= chosen
      end
      parts
    end

    # Once a part is passed over, it leaves the table.
    def trace_partition
      parts = []
      left = table.dup
      rest = left.total
      left.parts.reverse_each do |part|
        while yield(left.ways(part, rest, parts.size), [part * left.unit])
          parts << part
          rest -= part
        end
        left.forbid(part, rest)
      end
      parts if rest == 0
    end
  end

  class ChosenParts
    def jumps = ChosenPartJumps.new(self, @menu)
  end
end
