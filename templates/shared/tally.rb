# frozen_string_literal: true

require_relative "count"

module Combinum
  # Numbers the subsets of 0...places with the given sizes, in the order of their masks. With a
  # `shift` of 1, a set comes after those that extend it downward. It serves for one jump.
  class Tally
    attr_reader :total

    def initialize(places, sizes, shift = 0)
      @low, @high = sizes.minmax
      @shift = shift
      recount(places)
    end

    # The members, highest first.
    def seek(rank)
      return (rank.bit_length - 1).downto(0).select { rank[_1] == 1 } if binary?

      members = []
      until @low <= 0 && rank == (@total - 1) * @shift
        rank -= take { |_, before| before <= rank }
        members << @places
      end
      members
    end

    def rank(members)
      return members.each_with_object("0" * (@places + 1)) { _2.setbyte(~_1, 49) }.to_i(2) if binary?

      members.sum { |member| take { |place, _| place <= member } } + ((@total - 1) * @shift)
    end

    private

    def binary? = @shift == 0 && @low <= 0 && @high >= @places

    # The coefficients at the window's two edges make each further place cost a few operations.
    def recount(places)
      @places = places
      @total = Count.window(places, @low, @high)
      @edges = [Count.choose(places, @high), Count.choose(places, @low - 1)]
    end

    # Takes the highest place that the block accepts, and returns how many subsets come before it.
    def take
      empty = @low <= 0 ? @shift : 0
      recount((0..@places).bsearch { !yield(_1, Count.window(_1, @low, @high) - empty) }) if (@high**2) * 16 < @places
      total, edges = drop_place
      total, edges = drop_place until yield(@places, @total - empty)
      before = @total - empty
      @total = total - @total
      @edges = [edges[0] - @edges[0], edges[1] - @edges[1]]
      @low -= 1
      @high -= 1
      before
    end

    # Returns the counts as they were.
    def drop_place
      top, below = (old = [@total, @edges]).last
      @edges = [top * (@places - @high) / @places, below * (@places - @low + 1) / @places]
      @total = (@total + @edges[0] - @edges[1]) >> 1
      @places -= 1
      old
    end
  end
end
