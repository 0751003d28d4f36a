# frozen_string_literal: true

require_relative "binomial"
require_relative "../bits/mask"

module Combinum
  # The combinatorial number system, for several sizes at once: it numbers the subsets of 0...places in
  # the order of their masks. With `extensions_first`, a set comes after those that extend it downward.
  # A Tally serves for one jump, as it counts down the places.
  class Tally
    attr_reader :total

    def initialize(places, sizes, extensions_first: false)
      @fewest, @most = sizes.minmax
      @extensions_first = extensions_first
      count_up_to(places)
    end

    # The members, highest first.
    def seek(rank)
      return (rank.bit_length - 1).downto(0).select { rank[_1] == 1 } if plain_masks?

      members = []
      until @fewest <= 0 && rank == rank_of_empty_set
        rank -= take { |_, before| before <= rank }
        members << @places
      end
      members
    end

    def rank(members)
      return Mask.of(members) if plain_masks?

      members.sum { |member| take { |place, _| place <= member } } + rank_of_empty_set
    end

    private

    def plain_masks? = !@extensions_first && @fewest <= 0 && @most >= @places
    def rank_of_empty_set = @extensions_first ? @total - 1 : 0

    # With the binomials at the two edges of the sizes, each further place costs a few operations.
    def count_up_to(places)
      @places = places
      @total = Binomial.sum(places, @fewest, @most)
      @upper_edge = Binomial.choose(places, @most)
      @lower_edge = Binomial.choose(places, @fewest - 1)
    end

    # Takes the highest place that the block accepts, and returns how many subsets come before it.
    def take(&)
      empty_sets = @extensions_first && @fewest <= 0 ? 1 : 0
      leap(empty_sets, &) if (@most**2) * 16 < @places
      with_place = drop_place
      with_place = drop_place until yield(@places, @total - empty_sets)
      before = @total - empty_sets
      keep_those_with_place(*with_place)
      before
    end

    # With few members among many places, a bisection beats dropping the places one by one.
    def leap(empty_sets)
      refused = (0..@places).bsearch { |place| !yield(place, Binomial.sum(place, @fewest, @most) - empty_sets) }
      count_up_to(refused)
    end

    # Returns the counts as they were.
    def drop_place
      counts = [@total, @upper_edge, @lower_edge]
      @upper_edge = @upper_edge * (@places - @most) / @places
      @lower_edge = @lower_edge * (@places - @fewest + 1) / @places
      @total = (@total + @upper_edge - @lower_edge) >> 1
      @places -= 1
      counts
    end

    # By Pascal's rule, they are the counts before the last drop less those after it.
    def keep_those_with_place(total, upper_edge, lower_edge)
      @total = total - @total
      @upper_edge = upper_edge - @upper_edge
      @lower_edge = lower_edge - @lower_edge
      @fewest -= 1
      @most -= 1
    end
  end
end
