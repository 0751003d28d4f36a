# frozen_string_literal: true

require_relative "../converters/elements"
require_relative "../converters/limits"
require_relative "../converters/choice"

module Combinum
  # The subsets in any order, from any one on. A path is the positions.
  class OrderedSubsets
    def self.read(source, sizes, order)
      Choice.read(order, "order:", %i[size largest_first binary lex])
      new(Elements.of(source), sizes, order)
    end

    def initialize(list, sizes, order)
      @list = list
      @sizes = Limits.cut(sizes, 0, list.size)
      @order = order
    end

    def walk(picks = nil, &block)
      return if @sizes.none?
      return binary(picks || [*0...@sizes.begin], &block) if @order == :binary
      return lex(picks || [*0...@sizes.begin], @sizes, &block) if @order == :lex

      sizes = @order == :size ? @sizes.to_a : @sizes.to_a.reverse
      sizes = sizes.drop(sizes.index(picks.size) + 1) if picks
      lex(picks, picks.size..picks.size, &block) if picks
      sizes.each { |size| @list.combination(size, &block) }
    end

    private

    def lex(picks, sizes)
      while picks
        yield picks.map { @list[_1] }
        position = (picks.last || -1) + 1
        until picks.size < sizes.end && position + [sizes.begin - picks.size, 1].max <= @list.size
          return if picks.empty?

          position = picks.pop + 1
        end
        picks << position
        picks << (picks.last + 1) while picks.size < sizes.begin
      end
    end

    # Adds one to the mask, or its lowest bit if it may not grow.
    def binary(picks)
      fewest, most = @sizes.minmax
      while picks
        yield picks.map { @list[_1] }
        bit = picks.size < most ? 0 : picks.first || @list.size
        bit = picks.shift + 1 while picks.first == bit
        return if bit >= @list.size

        picks.unshift(*0...fewest - picks.size - 1, bit)
      end
    end
  end
end
