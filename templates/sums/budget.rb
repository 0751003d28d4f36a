# frozen_string_literal: true

require_relative "../converters/check"

module Combinum
  # Work is counted in about nanoseconds, and never read from a clock, so results repeat.
  class Budget
    class Spent < StandardError; end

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
  end
end
