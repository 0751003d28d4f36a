# frozen_string_literal: true

require_relative "../splits"
require_relative "../compositions/jumps"

module Combinum
  class SplitJumps < Jumps
    def initialize(family, list, lengths)
      super(family, elements: list, nesting: 2)
      @lengths = lengths
    end

    def count = @lengths.count
    def list_size = @lengths.list_size
    def seek(position) = @lengths.seek(position)
    def rank(item) = (@lengths.rank(item.map(&:size)) if groups?(item) && item.flatten(1).eql?(@elements))
    def repeats?(_item) = false
  end

  class Splits
    def jumps = SplitJumps.new(self, @list, @lengths.jumps)
  end
end
