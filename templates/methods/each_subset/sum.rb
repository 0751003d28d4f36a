# frozen_string_literal: true

require_relative "order"
require_relative "../../shared/sum_search"

module Combinum
  class Subsets
    attr_reader :list, :sizes, :order

    def self.new(source, *args, sum: nil, by: nil, **options)
      raise ArgumentError, "by: needs sum:" if sum.nil? && by

      measure = Weights.measure(source, by)
      return super(source, *args, **options) if sum.nil?

      wanted = Weights.wanted(sum)
      all = super(source, *args, **options)
      SumSubsets.new(all, Sums.ask(Weights.of(all.list, measure), wanted, all.sizes))
    end
  end

  class SumSubsets
    def initialize(all, sums)
      @all = all
      @sums = sums
    end

    def walk(path = nil)
      list = @all.list
      search = SumSearch.new(@sums, @all.order == :binary)
      passes.drop_while { path && !_1.cover?(path.size) }.each_with_index do |sizes, nth|
        search.walk(sizes, path && nth == 0 ? path : []) { |picks| yield picks.map! { list[_1] } }
      end
    end

    private

    # The sizes that are searched together, in turn.
    def passes
      { size: @sums.sizes, largest_first: @sums.sizes.reverse_each }[@all.order]&.map { _1.._1 } || [@sums.sizes]
    end
  end
end
