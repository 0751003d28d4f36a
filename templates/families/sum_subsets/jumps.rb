# frozen_string_literal: true

require_relative "../sum_subsets"
require_relative "../subsets/leftmost"
require_relative "../../sequence/jumps"
require_relative "../../sequence/walked_size"
require_relative "../../sums/order/census"

module Combinum
  class SumSubsetJumps < Jumps
    include WalkedSize

    def initialize(family, list, question, order, kinds)
      super(family, elements: list)
      @question = question
      @order = order
      @kinds = kinds
    end

    def count = @count ||= Counting.new.count(@question)
    def batch_size = 1
    def repeats?(item) = @kinds.nil? && super

    # Any match is easier to find than the first.
    def empty?
      Best.new.any(@question).nil?
    rescue RangeError
      super
    end

    def seek(position)
      decide do |items|
        within = position < items
        position -= items unless within
        within
      end
    end

    # The path shows that the item is one, so no seek need confirm it.
    def rank(item)
      picks = picks_of(item)
      return unless picks && @question.match?(picks)

      position = 0
      decide do |items, choice|
        chosen = choice.call(picks)
        position += items unless chosen
        chosen
      end
      position
    end

    private

    def picks_of(item)
      if @kinds.nil? && @elements.zip(@question.weights).uniq.size > @elements.uniq.size
        raise ArgumentError, "rank needs equal elements to weigh the same"
      end

      Leftmost.picks(@elements, item) if item.is_a?(Array)
    end

    # Offers each choice in order, with its number of items and a test of whether a path makes it. The
    # block says whether to make it. Returns the path.
    def decide(&)
      by_size = %i[size largest_first].include?(@order)
      census = Census.of(@question, sized: by_size || @question.sized?)
      return decide_from_top(census, &) if @order == :binary

      sizes = @question.sizes
      if by_size
        sizes = @family.passes.find { |pass| yield census.count([], pass), ->(path) { pass.cover?(path.size) } }
        census.take([], sizes.end)
      end
      decide_in_order(census, sizes, &)
    end

    def decide_in_order(census, sizes, &block)
      picks = []
      kinds = @kinds&.ranges || @elements.each_index.map { _1..._1 + 1 }
      until sizes.cover?(picks.size) && @question.match?(picks) && yield(1, ->(path) { path.size == picks.size })
        left = less(sizes, picks.size)
        taken = []
        taken = decide_kind(census, kinds.shift, left, &block) while taken.empty?
        census.take(taken, left.end - taken.size)
        picks += taken
      end
      picks
    end

    # Which elements of one kind the item has. More come before fewer.
    def decide_kind(census, kind, sizes)
      census.remove(kind.to_a)
      count = [kind.size, sizes.end].min.downto(1).find do |taken|
        items = census.count(kind.first(taken), less(sizes, taken))
        yield items, ->(path) { path.count { kind.cover?(_1) } == taken }
      end
      kind.first(count || 0)
    end

    # In binary order, leaving out the last element comes before taking it.
    def decide_from_top(census)
      (@elements.size - 1).downto(0).with_object([]) do |position, picks|
        census.remove([position])
        sizes = less(@question.sizes, picks.size)
        next if yield(census.count([], sizes), ->(path) { !path.include?(position) })

        census.take([position], sizes.end - 1)
        picks.unshift(position)
      end
    end

    def less(sizes, taken) = sizes.begin - taken..sizes.end - taken
  end

  class SumSubsets
    def jumps = SumSubsetJumps.new(self, @list, @question, @order, @kinds)
  end
end
