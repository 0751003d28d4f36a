# frozen_string_literal: true

require_relative "check"

module Combinum
  # Power series, as Arrays of their coefficients up to a degree.
  module Series
    def self.one(degree) = [1].fill(0, 1, Check.size(degree))

    # Multiplies by (1 - q**times) / (1 - q**over), in place.
    def self.scale(row, times, over)
      over.upto(row.size - 1) { row[_1] += row[_1 - over] }
      (row.size - 1).downto(times) { row[_1] -= row[_1 - times] }
      row
    end
  end
end
