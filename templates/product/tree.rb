# frozen_string_literal: true

require_relative "odometer"
require_relative "../searches/searching"

module Combinum
  # A node is an axis, and a choice an index into it.
  class ProductTree
    def initialize(odometer, lengths)
      @odometer = odometer
      @lengths = lengths
    end

    def root = 0
    def item?(axis) = axis == @lengths.size
    def child(axis, _digit) = axis + 1
    def entry(axis, digit) = @odometer.entry(axis, digit)

    def choice_after(axis, before)
      digit = before ? before + 1 : 0
      digit if digit < @lengths.fetch(axis, 0)
    end
  end

  class Odometer
    def trees(from, to) = count == 0 ? [] : [StretchTree.of(ProductTree.new(self, @lengths), from, to)]
    def entry(axis, digit) = value(axis, digit)
  end
end
