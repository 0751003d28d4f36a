# frozen_string_literal: true

require_relative "../converters/wanted"
require_relative "../converters/elements"
require_relative "../converters/choice"
require_relative "../sums/order/walk"
require_relative "../sums/order/best"

module Combinum
  # The subsets whose weights add up to a wanted sum. A path is the positions.
  class SumSubsets
    # The work that a walk does by itself before the solvers are set up, and more for each element.
    GLANCE = 2_500_000
    GLANCE_FOR_EACH = 5000

    def self.read(source, sizes, order, sum, by)
      Choice.read(order, "order:", %i[size largest_first binary lex])
      wanted, measure = read_filter(source, sum, by)
      list = Elements.of(source)
      new(list, wanted.question(measure.of(list), sizes), order)
    end

    def self.read_filter(source, sum, by)
      measure = Measure.read(source, by)
      raise ArgumentError, "by: needs sum:" if sum.nil?

      [Wanted.new(sum), measure]
    end

    # With `kinds`, the list is theirs, and choices within a kind count once.
    def initialize(list, question, order, kinds = nil)
      @list = list
      @question = question
      @order = order
      @kinds = kinds
    end

    def walk(path = nil)
      list = @list
      budget = Budget.new
      search = SumWalk.new(@question, binary: @order == :binary, successors: @kinds&.successors, budget:)
      path ||= first_match(search, budget) or return
      each_match(search, path) { |picks| yield picks.map! { list[_1] } }
    end

    # The sizes that are searched together, in turn.
    def passes
      return [@question.sizes] if %i[binary lex].include?(@order)

      sizes = @question.sizes.map { _1.._1 }
      @order == :size ? sizes : sizes.reverse
    end

    private

    def each_match(search, path, &block)
      later = path ? passes.drop_while { !_1.cover?(path.size) } : passes
      later.each_with_index { |sizes, nth| search.walk(sizes, nth == 0 && path ? path : [], &block) }
    end

    # A short search goes first. If the solvers refuse, it searches for as long as it takes.
    def first_match(search, budget)
      searched = -> { to_enum(:each_match, search, nil).first }
      budget.try(GLANCE + (GLANCE_FOR_EACH * @list.size)) { return searched.call }
      begin
        Best.new.first(@question, @order)
      rescue RangeError
        searched.call
      end
    end
  end
end
