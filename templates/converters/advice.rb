# frozen_string_literal: true

require_relative "../sums/decimals/scaled"

module Combinum
  # Adds to a refusal what would answer the same question.
  module Advice
    # Sums that spread over a number of this many bits make a table in about a second.
    QUICK_SPAN_BITS = 22

    # For each preference, the walk whose first item is as good a match.
    WALKS = { any: "sum:", fewest: "sum:", most: "sum:, order: :largest_first" }.freeze

    def self.on_refusal(numbers, preference = nil)
      yield
    rescue RangeError => e
      raise unless e.message.end_with?("sums")

      raise RangeError, [e.message, *rounding(Scaled.new(numbers)), *walking(WALKS[preference])].join("; ")
    end

    def self.rounding(weights)
      fine_bits = weights.denominator.bit_length
      span = weights.integers.sum(&:abs) * weights.unit * weights.denominator
      spare_bits = QUICK_SPAN_BITS - (span.to_i.bit_length - fine_bits)
      return unless weights.denominator > 100 && fine_bits > spare_bits

      "the weights' decimals are the cause, so round them with " \
        "by: ->(x) { x.round(#{(spare_bits * Math.log10(2)).floor}) }, or at the end of your own by: or block " \
        "(an exact total then needs a Range around it)"
    end

    def self.walking(options)
      "each_subset(#{options}).first gives as good a match, and searches for as long as it takes" if options
    end
  end
end
