# frozen_string_literal: true

require_relative "elements"
require_relative "limits"

module Combinum
  # The parts that `from:` allows: a Range, or a sorted Array.
  module From
    def self.read(from, total, allows_zero:)
      raise TypeError, "from: must be a Range or an Enumerable" unless from.respond_to?(:each)

      parts = from.is_a?(Range) ? Limits.read(from, "from:") : list(clip(from, total))
      least = parts.min || 1
      raise ArgumentError, "from: must be positive, or 0 with an Integer parts:" if least < (allows_zero ? 0 : 1)

      parts
    end

    # A `step` of Integers is read only as far as the total. Nor does it matter how far below 0 it goes.
    def self.clip(from, total)
      return from unless Endless.step?(from) && [from.begin, from.step].all?(Integer)
      return from unless Endless.source?(from) || (from.end.is_a?(Integer) && from.any?)

      low, high = [from.begin, from.begin + (from.step * (from.size - 1))].minmax
      low < 0 ? [-1] : low.step([high, total].min, from.step.abs)
    end

    def self.list(from) = Elements.of(from).map { Check.integer(_1, "from:") }.uniq.sort
  end
end
