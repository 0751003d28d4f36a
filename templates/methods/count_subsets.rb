# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/sums"

module Combinum
  add Enumerable do
    def count_subsets(sum:, &block) = Sums.new(sum, self, &block).count
  end
end
