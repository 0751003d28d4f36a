# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/searches"
require_relative "../../shared/without"

module Combinum
  # A node is the free positions among the kinds.
  class Permutations
    def trees(from, to) = @k.between?(0, @kinds.list.size) ? [Stretch.of(self, from, to)] : []
    def top = [*@kinds.list.each_index]
    def whole?(free) = free.size + @k == @kinds.list.size
    def child(free, at) = Free.without(free, [at])
    def entry(_free, at) = @kinds.list[at]

    def choice_after(free, before)
      from = before ? @kinds.starts[@kinds.of[before] + 1] : 0
      free.bsearch { _1 >= from } unless whole?(free)
    end
  end
end
