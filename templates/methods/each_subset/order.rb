# frozen_string_literal: true

require_relative "."
require_relative "../../shared/choice"

module Combinum
  module SubsetOrders
    def initialize(*args, order: :size, **options)
      @order = Check.choice(order, "order:", %i[size largest_first binary lex])
      super(*args, **options)
    end

    def walk(&block)
      return @sizes.reverse_each { @list.combination(_1, &block) } if @order == :largest_first

      @order == :size ? super : @sizes.min && send(@order, [*0...@sizes.min], *@sizes.minmax, &block)
    end

    private

    def lex(picks, low, high)
      while picks
        yield picks.map { @list[_1] }
        from = (picks.last || -1) + 1
        from = (picks.pop or return) + 1 until picks.size < high && from + [low - picks.size, 1].max <= @list.size
        picks << from
        picks << (from += 1) while picks.size < low
      end
    end

    # Adds one to the mask, or its lowest bit if it may not grow.
    def binary(picks, low, high)
      while picks
        yield picks.map { @list[_1] }
        bit = picks.size < high ? 0 : picks.first || @list.size
        bit = picks.shift + 1 while picks.first == bit
        picks = bit < @list.size && picks.unshift(*0...low - picks.size - 1, bit)
      end
    end
  end
  Subsets.prepend(SubsetOrders)
end
