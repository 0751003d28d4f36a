# frozen_string_literal: true

module Combinum
  module Advice
    # Adds to a refusal what the call doesn't have already.
    def self.on_refusal(size:, any: false)
      yield
    rescue RangeError => e
      raise unless e.message.end_with?("sums")

      ways = "#{"prefer: :any or " unless any}each_subset(sum:).first, which searches for as long as it takes"
      raise RangeError, "#{e.message}; #{"limit the subsets with size:, or " unless size}ask for one match with #{ways}"
    end
  end
end
