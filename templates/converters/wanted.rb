# frozen_string_literal: true

require_relative "numbers"
require_relative "measure"
require_relative "../sums/scaled"
require_relative "../sums/tolerance"
require_relative "../sums/question"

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
      tolerance = Tolerance.new(scaled, single: @single)
      low = @low.finite? ? tolerance.totals_at(@low).begin.ceil : @low
      high = @high.finite? ? highest(tolerance.totals_at(@high)) : @high
      Question.new(scaled.integers, low, high, sizes)
    end

    private

    def highest(totals) = @excludes_high ? totals.begin.ceil - 1 : totals.end.floor
  end
end
