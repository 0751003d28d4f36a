# frozen_string_literal: true

require_relative "chosen_parts/menu"

module Combinum
  # The sums that a Menu allows, depth first. A path is the parts.
  class ChosenParts
    def initialize(menu)
      @menu = menu
    end

    def walk(parts = [])
      return if @menu.empty?

      rest = @menu.total - parts.sum
      # How many leading parts are known to begin an item.
      alive = parts.size
      while parts
        if @menu.complete?(rest, parts.size)
          alive = parts.size
          yield parts + []
        end
        part = @menu.first_part(rest, parts.size, parts.last)
        part, rest, alive = back_up(parts, rest, alive) unless part
        return unless part

        parts << part
        rest -= part
      end
    end

    private

    # Drops parts until one has a successor. Returns that, with what `rest` and `alive` are then.
    def back_up(parts, rest, alive)
      until parts.empty?
        @menu.note_dead_end(rest, parts.size, parts.last) if parts.size > alive
        last = parts.pop
        rest += last
        part = @menu.part_after(last, rest, parts.size)
        return [part, rest, [alive, parts.size].min] if part
      end
    end
  end
end
