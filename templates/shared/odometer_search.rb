# frozen_string_literal: true

require_relative "odometer"
require_relative "searches"

module Combinum
  # A node is an axis.
  class Odometer
    def trees(from, to) = count > 0 ? [Stretch.of(self, from, to)] : []
    def top = 0
    def whole?(axis) = axis == @axes.size
    def choice_after(axis, before) = ((before || -1) + 1).then { _1 if _1 < @lengths.fetch(axis, 0) }
    def child(axis, _digit) = axis + 1
    def entry(axis, digit) = @names ? [@names.keys[axis], value(axis, digit)].freeze : value(axis, digit)

    def prefix(entries)
      @names ? entries.each_with_object(@names.dup.clear) { |(key, value), all| all[key] = value } : entries
    end
  end
end
