# frozen_string_literal: true

require_relative "composition_jumps"
require_relative "coin_search"

module Combinum
  class Compositions
    def trees(from, to) = Coins.new(@total, @counts, @min..INF, 1).trees(from, to)
  end
end
