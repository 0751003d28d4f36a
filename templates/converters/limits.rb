# frozen_string_literal: true

require_relative "check"

module Combinum
  # The Ranges that `size:` and `parts:` allow.
  module Limits
    # From an Integer, a Range or nil. An open end becomes infinite.
    def self.read(value, name)
      return -INFINITY..INFINITY if value.nil?

      name += " (Integer or a Range)"
      return (only = Check.integer(value, name))..only unless value.is_a?(Range)

      ends = [value.begin || -INFINITY, value.end || INFINITY]
      low, high = ends.map { [INFINITY, -INFINITY].include?(_1) ? _1 : Check.integer(_1, name) }
      low..(value.exclude_end? ? high - 1 : high)
    end

    # The part within least..most, or else 1..0.
    def self.cut(range, least, most)
      low = [range.begin, least].max
      high = [range.end, most].min
      low <= high ? low..high : 1..0
    end
  end
end
