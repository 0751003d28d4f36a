# frozen_string_literal: true

require_relative "numbers"
require_relative "measure"
require_relative "../sums/decimals/scaled"
require_relative "../sums/decimals/tolerance"
require_relative "../sums/model/question"

module Combinum
  # What `sum:` asks for.
  class Wanted
    def initialize(sum)
      @single = !sum.is_a?(Range)
      @excludes_high = !@single && sum.exclude_end?
      @low = Numbers.read(@single ? sum : sum.begin || -INFINITY, "sum:")
      @high = @single ? @low : Numbers.read(sum.end || INFINITY, "sum:")
    end

    # The question about these numbers, in Integers.
    def question(numbers, sizes)
      scaled = Scaled.new(numbers)
      beyond = scaled.integers.sum(&:abs) + 1
      low = @low.finite? ? totals_at(@low, scaled).begin.ceil : @low.infinite? * beyond
      high = @high.finite? ? highest(totals_at(@high, scaled)) : @high.infinite? * beyond
      Question.new(scaled.integers, low, high, sizes)
    end

    private

    def totals_at(number, scaled) = Tolerance.new(number, scaled, single: @single).totals
    def highest(totals) = @excludes_high ? totals.begin.ceil - 1 : totals.end.floor
  end
end
