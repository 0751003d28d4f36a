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
      lowest = totals_at(@low, scaled)
      highest = @single ? lowest : totals_at(@high, scaled)
      high = @excludes_high ? highest.begin.ceil - 1 : highest.end.floor
      Question.new(scaled.integers, lowest.begin.ceil, high, sizes)
    end

    private

    # An infinite end stands for a total that no subset reaches.
    def totals_at(number, scaled)
      return Tolerance.new(number, scaled, single: @single).totals if number.finite?

      beyond = number.infinite? * (scaled.integers.sum(&:abs) + 1)
      beyond..beyond
    end
  end
end
