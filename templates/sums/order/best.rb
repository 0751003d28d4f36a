# frozen_string_literal: true

require_relative "ties"
require_relative "../solvers/dynamic_programming/table_by_weight"

module Combinum
  # The best match for each preference.
  class Best
    def initialize
      @budget = Budget.new
      @optimum = Optimum.new(@budget)
      @ties = Ties.new(@budget)
    end

    def any(question)
      return unless question.possible?

      Greedy.new(question).lowest_mask(question.sizes.begin) || @optimum.find(question)
    end

    # `direction` is 1 for the highest sum, and -1 for the lowest.
    def by_sum(question, direction) = @ties.lowest_mask(question, direction)

    # `direction` is 1 for the most elements, and -1 for the fewest.
    def by_size(question, direction) = extreme_size(question, direction) { @ties.lowest_mask(_1) }

    # A walk's first item.
    def first(question, order)
      return @ties.lowest_mask(question) if order == :binary
      return @ties.lex_first(question) if order == :lex

      size = extreme_size(question, order == :size ? -1 : 1) { @optimum.find(_1) }&.size
      @ties.lex_first(question.with_sizes(size..size)) if size
    end

    private

    # The block finds a match for a question with a fixed size.
    def extreme_size(question, direction, &block)
      return unless question.possible?

      sorted = Greedy.new(question).lowest_mask(direction > 0 ? question.sizes.end : question.sizes.begin)
      sorted || Reduction.solve(question, @budget) { |steps| by_sizes_or_table(steps, direction, &block) }
    end

    def by_sizes_or_table(steps, direction, &block)
      values = [direction] * steps.size
      table = [ValuedHalves, TableByWeight].map { _1.new(steps, values, @budget) }.min_by(&:cost)
      allowance = table.cost.finite? ? table.cost / 2 : 2 * Budget::LAST_RESORT
      @budget.try(allowance) { return size_by_size(steps, direction, &block) }
      table.best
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
