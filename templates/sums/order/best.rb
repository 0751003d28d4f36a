# frozen_string_literal: true

require_relative "ties"
require_relative "walk"
require_relative "../solvers/dynamic_programming/table_by_weight"

module Combinum
  # The best match for each preference.
  class Best
    # With fewer elements to a match, the sorted search is quicker than a walk.
    FEWEST_WALKED = 4

    # A walk's tables meet in the middle of a match. They pay while half of one has up to this many bits of choices.
    MOST_WALKED_BITS = 27

    # In standard deviations from the mean total. Beyond, the sorted search's bounds rule out nearly everything.
    FARTHEST_WALKED = 3

    # The solvers end an easy question within this much work for each element.
    FIRST_TURN = 10_000

    # The walk's worst case is the lesser by far, so it gets this many turns to one of theirs.
    WALK_PARTS = 4

    # Asking size by size ends most questions, so it gets this share of a table's cost.
    SIZES_SHARE = 0.5

    def initialize
      @budget = Budget.new
      @optimum = Optimum.new(@budget)
      @ties = Ties.new(@budget)
    end

    def any(question)
      return unless question.possible?

      Greedy.new(question).lowest_mask(question.sizes.begin) || or_walk(question) { @optimum.find(question) }
    end

    # `direction` is 1 for the highest sum, and -1 for the lowest.
    def by_sum(question, direction)
      question.low == question.high ? lowest_mask(question) : @ties.lowest_mask(question, direction)
    end

    # `direction` is 1 for the most elements, and -1 for the fewest.
    def by_size(question, direction) = extreme_size(question, direction) { lowest_mask(_1) }

    # A walk's first item.
    def first(question, order)
      return lowest_mask(question) if order == :binary
      return lex_first(question) if order == :lex || question.fixed_size

      size = extreme_size(question, order == :size ? -1 : 1) { |sized| or_walk(sized) { @optimum.find(sized) } }&.size
      lex_first(question.with_sizes(size..size)) if size
    end

    private

    def lowest_mask(question) = or_walk(question) { @ties.lowest_mask(question) }
    def lex_first(question) = or_walk(question, binary: false) { @ties.lex_first(question) }

    # For a few elements out of many, the solvers in the block take turns with a walk to its first match.
    def or_walk(question, binary: true, &solvers)
      size = question.fixed_size
      return yield unless size && suits_walk?(question, size)

      walk = SumWalk.new(question, binary:, budget: @budget)
      Turns.run(@budget, first: FIRST_TURN * question.size) do |turns|
        turns.search(WALK_PARTS) { walk.go_on(size) }
        turns.search(&solvers)
      end
    end

    def suits_walk?(question, size)
      return false if size < FEWEST_WALKED || Estimate.by_size(question.size, (size + 1) / 2) > MOST_WALKED_BITS

      mean = Rational(question.total, question.size)
      variance = Rational(question.weights.sum { _1 * _1 }, question.size) - (mean**2)
      distance = (size * mean).clamp(question.low, question.high) - (size * mean)
      distance**2 <= (FARTHEST_WALKED**2) * size * variance
    end

    # The block finds a match for a question with a fixed size.
    def extreme_size(question, direction, &block)
      return unless question.possible?

      sorted = Greedy.new(question).lowest_mask(direction > 0 ? question.sizes.end : question.sizes.begin)
      sorted || Reduction.solve(question, @budget) { |steps| by_sizes_or_table(steps, direction, &block) }
    end

    def by_sizes_or_table(steps, direction, &block)
      values = [direction] * steps.size
      table = [ValuedHalves, TableByWeight].map { _1.new(steps, values, @budget) }.min_by(&:cost)
      Turns.run(@budget, share: SIZES_SHARE) do |turns|
        turns.search { size_by_size(steps, direction, &block) }
        turns.table(table.cost) { table.best }
      end
    end

    # A fixed size has far tighter bounds, above all an extreme one. Once the sizes without a match have
    # cost as much as asking about all sizes would, that is asked.
    def size_by_size(steps, direction)
      question = steps.question
      patience = @budget.spent + @optimum.cost(steps)
      (direction > 0 ? question.sizes.reverse_each : question.sizes).each do |size|
        picks = yield question.with_sizes(size..size) if question.admits?(size)
        return picks if picks
        next if @budget.spent < patience
        return nil unless @optimum.find(question)

        patience = INFINITY
      end
      nil
    end
  end
end
