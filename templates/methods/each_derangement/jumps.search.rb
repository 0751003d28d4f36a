# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/searches"
require_relative "../../shared/without"

module Combinum
  # A node is the free positions.
  module DerangementJumps
    def trees(from, to) = [Stretch.of(self, from, to)]
    def top = [*@list.each_index]
    def whole?(free) = free.empty?
    def child(free, at) = Free.without(free, [at])
    def entry(_free, at) = @list[at]

    # The last slot's own value must be gone before it.
    def choice_after(free, before)
      open = free.size == 2 && free.last == @list.size - 1 ? free.last(1) : free
      open[open.bsearch_index { _1 > (before || -1) } || open.size, 2].find { _1 != @list.size - free.size }
    end
  end
end
