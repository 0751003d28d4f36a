# frozen_string_literal: true

require_relative "check"

module Combinum
  module Limits
    # An Integer, a Range or nil, as a Range with both ends.
    def self.read(value, name)
      return -INF..INF if value.nil?

      name += " (Integer or a Range)"
      return (value = Check.integer(value, name))..value unless value.is_a?(Range)

      ends = [value.begin || -INF, value.end || INF]
      low, high = ends.map { [INF, -INF].include?(_1) ? _1 : Check.integer(_1, name) }
      low..(value.exclude_end? ? high - 1 : high)
    end

    def self.cut(range, least, most) = ([range.begin, least].max..[range.end, most].min).then { _1.min ? _1 : 1..0 }
  end
end
