# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/sums"
require_relative "../shared/choice"

module Combinum
  add Enumerable do
    def best_subset(sum:, prefer: :most, &block)
      Check.choice(prefer, "prefer:", %i[most fewest max_sum min_sum])
      Sums.new(sum, self, &block).best(prefer)
    end
  end
end
