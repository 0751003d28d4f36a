# frozen_string_literal: true

require_relative "../submasks"
require_relative "../../sequence/jumps"
require_relative "../../counting/tally"

module Combinum
  class SubmaskJumps < Jumps
    def initialize(family, mask, sizes)
      super(family, nesting: 0)
      @mask = mask
      @sizes = sizes
      @ones = Submasks.ones(mask)
    end

    def count = @count ||= Binomial.sum(@ones, @sizes.begin, @sizes.end)
    def seek(position) = Mask.of(Tally.new(@ones, @sizes).seek(position).map { places[_1] })

    private

    # Where the mask has its ones.
    def places = @places ||= (0...@mask.bit_length).select { @mask[_1] == 1 }

    def encode(item) = (item if (item in Integer) && @mask.allbits?(item) && @sizes.cover?(Submasks.ones(item)))

    def locate(submask)
      members = (@ones - 1).downto(0).select { submask[places[_1]] == 1 }
      Tally.new(@ones, @sizes).rank(members)
    end
  end

  class Submasks
    def jumps = SubmaskJumps.new(self, @mask, @sizes)
  end
end
