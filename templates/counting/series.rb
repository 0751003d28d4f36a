# frozen_string_literal: true

require_relative "../converters/check"

module Combinum
  # Power series in q, as Arrays of their coefficients up to a degree.
  module Series
    def self.one(degree) = [1].fill(0, 1, Check.size(degree))

    # Multiplies by (1 - q**times) / (1 - q**over), in place.
    def self.scale(series, times, over)
      over.upto(series.size - 1) { |degree| series[degree] += series[degree - over] }
      (series.size - 1).downto(times) { |degree| series[degree] -= series[degree - times] }
      series
    end
  end
end
