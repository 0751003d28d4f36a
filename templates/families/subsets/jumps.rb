# frozen_string_literal: true

require_relative "../subsets"
require_relative "../ordered_subsets"
require_relative "../../sequence/jumps"
require_relative "../../counting/tally"
require_relative "leftmost"

module Combinum
  class SubsetJumps < Jumps
    def initialize(list, sizes, order)
      super(OrderedSubsets.new(list, sizes, order), elements: list)
      @sizes = sizes
      @order = order
      @n = list.size
    end

    def count = @count ||= Binomial.sum(@n, @sizes.begin, @sizes.end)

    # Lexicographic order is mask order read backward, over mirrored positions.
    def seek(position)
      return Tally.new(@n, @sizes).seek(position).reverse if @order == :binary

      sizes, offset = @order == :lex ? [@sizes, position] : size_at(position)
      tally = Tally.new(@n, sizes, extensions_first: true)
      mirror(tally.seek(tally.total - 1 - offset))
    end

    private

    def encode(item) = (Leftmost.picks(@elements, item) if item.is_a?(Array) && @sizes.cover?(item.size))

    def locate(picks)
      return Tally.new(@n, @sizes).rank(picks.reverse) if @order == :binary

      tally = Tally.new(@n, @order == :lex ? @sizes : picks.size..picks.size, extensions_first: true)
      before_size(picks.size) + tally.total - 1 - tally.rank(mirror(picks))
    end

    def mirror(picks) = picks.map { @n - 1 - _1 }

    def before_size(size)
      case @order
      when :size then Binomial.sum(@n, @sizes.begin, size - 1)
      when :largest_first then Binomial.sum(@n, size + 1, @sizes.end)
      else 0
      end
    end

    # The size at a position, and the offset within it. Sizes are counted off from the nearer end.
    def size_at(position)
      from_start = 2 * position < count
      rising = (@order == :size) == from_start
      distance = from_start ? position : count - 1 - position
      k, offset, items = count_off(rising ? @sizes.begin : @n - @sizes.end, distance)
      size = rising ? k : @n - k
      [size..size, from_start ? offset : items - 1 - offset]
    end

    def count_off(k, distance)
      items = Binomial.choose(@n, k)
      while distance >= items
        distance -= items
        items = items * (@n - k) / (k + 1)
        k += 1
      end
      [k, distance, items]
    end
  end

  class Subsets
    def jumps = SubsetJumps.new(@list, @sizes, :size)
  end

  class OrderedSubsets
    def jumps = SubsetJumps.new(@list, @sizes, @order)
  end
end
