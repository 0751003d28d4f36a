# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/coin_search"

module Combinum
  class Partitions
    def trees(from, to) = Coins.new(@total, @counts, 1..INF, -1).trees(from, to)
  end
end
