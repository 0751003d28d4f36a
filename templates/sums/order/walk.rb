# frozen_string_literal: true

require_relative "walk/lookahead"
require_relative "../budget"

module Combinum
  # The matches in order, by a depth-first search that enters no branch which it knows is dead. Binary
  # order is a search over the mirrored positions that tries the last candidate first.
  class SumWalk
    NODE_WORK = 500

    # `successors` says which position is tried after each, if not simply the next.
    def initialize(question, binary:, successors: nil, budget: Budget.new)
      @question = question
      @binary = binary
      @successors = successors
      @budget = budget
      @weights = binary ? question.weights.reverse : question.weights
      @picks = []
      @spare = question.high - question.low
      extremes = Extremes.new(@weights, question.sizes.end, question.sized?, budget)
      @lookahead = Lookahead.new(@weights, @spare + 1, question.ceiling, extremes, budget)
    end

    # Yields the positions of each match with one of these sizes, from those of `start` on.
    def walk(sizes, start = [])
      fewest, most = sizes.minmax
      return unless fewest && (fewest < most || @question.admits?(most))

      picks = @picks = mirror(start)
      # The least sum that is still wanted.
      low = @question.low - picks.sum { @weights[_1] }
      while low
        yield mirror(picks) if low <= 0 && low + @spare >= 0 && picks.size >= fewest
        low = advance(picks, low, fewest, most)
      end
    end

    # The first match of this size. It goes on where it was when its budget ran out.
    def go_on(size)
      walk(size..size, mirror(@picks)) { |picks| return picks }
      nil
    end

    private

    def mirror(picks) = @binary ? picks.reverse.map! { @weights.size - 1 - _1 } : picks + []

    # Goes to the next node that is not known to be dead, and returns `low` as it is there.
    def advance(picks, low, fewest, most)
      @budget.spend(NODE_WORK)
      from = (picks.last || -1) + 1
      until @lookahead.allows?(from, needed(picks, fewest), most - picks.size, low)
        last = picks.pop or return
        low += @weights[last]
        return take(picks, last - 1, low) if @binary && last - 1 > (picks.last || -1)

        from = successor(last)
      end
      take(picks, @binary ? @weights.size - needed(picks, fewest) : from, low)
    end

    def needed(picks, fewest) = fewest > picks.size ? fewest - picks.size : 1

    # In binary order the later candidates have had their turn.
    def successor(position)
      return @weights.size if @binary

      @successors ? @successors[position] : position + 1
    end

    def take(picks, position, low)
      picks << position
      low - @weights[position]
    end
  end
end
