# frozen_string_literal: true

require_relative "elements"
require_relative "limits"

module Combinum
  # The parts that `from:` allows: a Range, or a sorted Array.
  module From
    def self.read(from, allows_zero:)
      raise TypeError, "from: must be a Range or an Enumerable" unless from.respond_to?(:each)

      parts = from.is_a?(Range) ? Limits.read(from, "from:") : list(from)
      least = parts.min || 1
      raise ArgumentError, "from: must be positive, or 0 with an Integer parts:" if least < (allows_zero ? 0 : 1)

      parts
    end

    def self.list(from) = Elements.of(from).map { Check.integer(_1, "from:") }.uniq.sort
  end
end
