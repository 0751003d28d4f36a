# frozen_string_literal: true

require_relative "budget"

module Combinum
  # The one place where several ways to an answer share the work. A caller only lists them, as blocks.
  #
  # A *table* says beforehand what it costs at worst. The *searches* go first, on growing allowances, until they
  # have had a share of that. So no input takes much longer than its cheapest table would. With no table they go
  # on until one answers, or only one is left.
  class Turns
    # A search raises this to leave the question to the others.
    class Declined < StandardError; end

    # The searches' share of the table's cost, and the cost that stands in where no table is known to fit.
    SHARE = 0.25
    UNKNOWN_COST = 1.6e10

    # A search that starts anew on each turn wastes a third of its last allowance at this rate.
    GROWTH = 4

    Search = Struct.new(:way, :parts)

    # Without a `first` allowance, each search has its whole share in one turn.
    def self.run(budget, first: INFINITY, share: SHARE)
      turns = new(budget, first, share)
      yield turns
      turns.run
    end

    def initialize(budget, first, share)
      @budget = budget
      @first = first
      @share = share
      @searches = []
    end

    # It gets so many allowances in each round.
    def search(parts = 1, &way) = @searches << Search.new(way, parts)

    def table(cost, &way)
      @cost = cost
      @table = way
    end

    def run
      stop = @budget.spent + searches_work
      last = 0
      allowance = fair(@first, stop)
      while allowance > last
        round(allowance) { |answer| return answer }
        last = allowance
        allowance = fair(GROWTH * last, stop)
      end
      @table.call
    end

    private

    def searches_work
      return INFINITY unless @table

      (@cost.finite? ? @cost : UNKNOWN_COST) * @share
    end

    def fair(wanted, stop)
      return 0 if @searches.empty?

      each = (stop - @budget.spent) / @searches.sum(&:parts)
      @searches.one? ? each : [wanted, each].min
    end

    # Yields an answer, if a search gives one. A refusal ends only that search's attempt, unless it is the last way.
    def round(allowance)
      @searches.dup.each do |search|
        yield search.way.call if @searches.one? && !@table
        begin
          @budget.try(allowance * search.parts) { yield search.way.call }
        rescue Declined, RangeError
          @searches.delete(search)
        end
      end
    end
  end
end
