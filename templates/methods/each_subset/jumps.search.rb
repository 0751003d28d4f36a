# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/picks"

module Combinum
  module SubsetJumps
    def trees(from, to)
      return if @order == :binary
      return @sizes.min ? [Stretch.of(Picks.new(@list, @sizes), from, to)] : [] if @order == :lex

      Stretch.by_size(@order == :size ? @sizes : @sizes.reverse_each, from, to) { Picks.new(@list, _1.._1) }
    end
  end
end
