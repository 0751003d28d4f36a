# frozen_string_literal: true

require_relative "../converters/check"

module Combinum
  # Work is counted in about nanoseconds, and never read from a clock, so results repeat.
  #
  # Every method says beforehand what it costs at worst, and the cheapest is chosen. A search may go
  # first, on a share of that cost. So no input takes much longer than its cheapest method's worst case.
  class Budget
    class Spent < StandardError; end

    SEARCH_SHARE = 0.25

    # What a search gets where no method is known to fit.
    LAST_RESORT = 4e9

    # A method that needs more memory is the last choice, and past the second figure no choice at all.
    MODEST_BYTES = 2e8
    MOST_BYTES = 2e9

    def self.cost(work, bytes)
      return INFINITY unless bytes <= MOST_BYTES

      bytes <= MODEST_BYTES ? work : work * 4
    end

    attr_reader :spent

    def initialize
      @spent = 0
      @limit = INFINITY
    end

    # Gives up at once if this much work might not be covered.
    def foresee(work)
      raise Spent if @spent + work > @limit
    end

    def spend(work)
      raise Spent if @spent + work > @limit

      @spent += work
    end

    # Runs the block until it has spent the allowance. Allowances nest.
    def try(allowance)
      outer = @limit
      @limit = [@spent + allowance, outer].min
      yield
    rescue Spent
      raise if @limit == outer && outer.finite?
    ensure
      @limit = outer
    end

    # Runs a search before a method with this cost.
    def try_before(cost, &) = try(cost.finite? ? cost * SEARCH_SHARE : LAST_RESORT, &)
  end
end
