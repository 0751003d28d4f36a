# frozen_string_literal: true

require_relative "order"
require_relative "../../shared/jumps"
require_relative "../../shared/tally"

module Combinum
  # A path is the positions.
  module SubsetJumps
    include Jumps

    def count = @count ||= Count.window(@list.size, @sizes.begin, @sizes.end)

    def walk(path = nil, &)
      return super(&) unless path
      return send(@order, path, *@sizes.minmax, &) unless by_size?

      ordered_sizes(path.size).each { lex(_1 == path.size ? path : [*0..._1], _1, _1, &) }
    end

    # Lexicographic order is mask order read backward, over mirrored positions.
    def seek(at)
      return Tally.new(@list.size, @sizes).seek(at).reverse if @order == :binary

      sizes, at = by_size? ? size_at(at) : [@sizes, at]
      tally = Tally.new(@list.size, sizes, 1)
      mirror(tally.seek(tally.total - 1 - at))
    end

    private

    def by_size? = @order == :size || @order == :largest_first
    def ordered_sizes(from) = @order == :size ? from..@sizes.end : from.downto(@sizes.begin)
    def mirror(picks) = picks.map { @list.size - 1 - _1 }

    # The sizes that come before this one.
    def earlier(size) = @order == :size ? [@sizes.begin, size - 1] : [size + 1, @sizes.end]

    # Counts the sizes off from the nearer end.
    def size_at(at)
      rest = [at, count - 1 - at].min
      rising = (@order == :size) == (rest == at)
      n = @list.size
      taken = rising ? @sizes.begin : n - @sizes.end
      block = Count.choose(n, taken)
      while rest >= block
        rest -= block
        block = block * (n - taken) / (taken += 1)
      end
      size = rising ? taken : n - taken
      [size..size, 2 * at < count ? rest : block - 1 - rest]
    end

    def locate(picks)
      return Tally.new(@list.size, @sizes).rank(picks.reverse) if @order == :binary

      tally = Tally.new(@list.size, by_size? ? picks.size..picks.size : @sizes, 1)
      tally.total - 1 - tally.rank(mirror(picks)) + (by_size? ? Count.window(@list.size, *earlier(picks.size)) : 0)
    end

    # The leftmost match comes first in every order.
    def encode(item)
      return unless item.is_a?(Array) && @sizes.cover?(item.size)

      picks = []
      @list.each_with_index { |element, at| picks << at if [element].eql?(item[picks.size, 1]) }
      picks if picks.size == item.size
    end
  end
  Subsets.prepend(SubsetJumps)
end
