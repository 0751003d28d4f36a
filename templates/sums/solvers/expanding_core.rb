# frozen_string_literal: true

require_relative "../budget"
require_relative "../model/question"

module Combinum
  # The bounded search for a knapsack, as in Pisinger's expanding core. Sizes don't matter.
  #
  # Items are sorted by gain for weight, and taken greedily up to the *break item*, the first that doesn't
  # fit. A list of undominated states then widens around it, adding later items and dropping earlier
  # ones in turn. A state goes once its linear bound cannot beat the best so far.
  class ExpandingCore
    Item = Struct.new(:weight, :gain, :index)

    # `room` is negative if something must still be dropped. `changes` is a linked list of ranks.
    State = Struct.new(:room, :gain, :changes)

    def initialize(steps, values, budget)
      @steps = steps
      @budget = budget
      budget.spend(2500 * steps.size)
      items = steps.gains(values).each_with_index.map { |gain, index| Item.new(steps.lengths[index], gain, index) }
      @items = items.select { _1.gain > 0 }.sort_by { |item| Rational(item.weight, item.gain) }
    end

    # The best subset up to the greatest total, or nil if that is below the least one.
    def best
      start_greedily
      states = [@greedy]
      states = widen(states) until states.empty? || @later - @earlier > @items.size
      picks = @steps.subset(ranks_of(@best).map { @items[_1].index })
      picks if @steps.question.match?(picks)
    end

    private

    def start_greedily
      totals = Question.running_totals(@items.map(&:weight))
      taken = @items.first(totals.rindex { _1 <= @steps.top })
      @greedy = State.new(@steps.top - taken.sum(&:weight), taken.sum(&:gain), nil)
      @best = @greedy
      @break_item = taken.size
      # The ranks that are next on either side.
      @earlier = @break_item - 1
      @later = @break_item
    end

    def widen(states)
      @budget.spend(1000)
      rank = next_rank
      # Most items cannot improve on the best even if the break item makes up for them.
      return states unless could_win?(changed(@greedy, rank), @items[@break_item])

      @budget.spend(2000 * states.size)
      promising(undominated(states + states.map { changed(_1, rank) }))
    end

    # From the side that has had fewer.
    def next_rank
      if @earlier < 0 || (@later < @items.size && @later - @break_item < @break_item - @earlier)
        @later += 1
        @later - 1
      else
        @earlier -= 1
        @earlier + 1
      end
    end

    def changed(state, rank)
      item = @items[rank]
      sign = rank < @break_item ? -1 : 1
      State.new(state.room - (sign * item.weight), state.gain + (sign * item.gain), [rank, state.changes])
    end

    def undominated(states)
      states.sort_by { -_1.room }.each_with_object([]) do |state, kept|
        next if kept.last && kept.last.gain >= state.gain

        kept.pop if kept.last&.room == state.room
        kept << state
        @best = state if state.room >= 0 && state.gain > @best.gain
      end
    end

    def promising(states)
      to_drop = @items[@earlier] if @earlier >= 0
      states.select { |state| could_win?(state, state.room >= 0 ? @items[@later] : to_drop) }
    end

    # Whether a state would beat the best, if its room were filled or repaid at this item's rate.
    def could_win?(state, item)
      needed = @best.gain + 1 - state.gain
      item ? state.room * item.gain >= needed * item.weight : state.room >= 0 && needed <= 0
    end

    def ranks_of(state)
      changes = []
      link = state.changes
      while link
        rank, link = link
        changes << rank
      end
      ([*0...@break_item] - changes) + changes.select { _1 >= @break_item }
    end
  end
end
