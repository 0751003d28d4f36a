# frozen_string_literal: true

require_relative "sum"
require_relative "jumps"
require_relative "../../shared/sum_counts"

module Combinum
  # A path is the positions. Each element takes one count.
  class SumSubsets
    include Jumps

    def count = @count ||= @sums.count
    def lookahead = 1

    # Matches that no table can count are searched for.
    def list_size
      count
    rescue RangeError
      to_enum(:walk).inject(0) { |seen, _| Check.size(seen + 1) }
    end

    def seek(at)
      sizes = passes.find { |some| (at -= endings(some)) < 0 }
      super(at + endings(sizes), sizes)
    end

    private

    def elements = @all.list

    def binary? = @all.order == :binary

    def encode(item)
      if @all.list.zip(@sums.weights).uniq.uniq!(&:first)
        raise ArgumentError,
              "rank needs equal elements to weigh the same"
      end

      @all.send(:encode, item)&.then { _1 if endings(@sums.sizes, _1, 0...0) == 1 }
    end

    def locate(picks)
      earlier = passes.take_while { !_1.cover?(picks.size) }
      choices = binary? ? (@all.list.size - 1).downto(0).map { picks.include?(_1) } : [*picks, :stop]
      super(choices, passes[earlier.size]) + earlier.sum { endings(_1) }
    end

    # The ways to go on from some picks with the elements at these positions.
    def endings(sizes, picks = [], positions = 0..)
      sum = picks.sum { @sums.weights[_1] }
      sizes = sizes.begin - picks.size..sizes.end - picks.size
      Sums.new(@sums.weights[positions], @sums.low - sum, @sums.high - sum, sizes).count
    end

    def trace(sizes, &)
      return trace_binary(sizes, &) if binary?

      picks = []
      until yield(endings(sizes, picks, 0...0), [:stop])
        picks << ((picks.last || -1) + 1..).find { yield(endings(sizes, picks + [_1], _1 + 1..), [_1]) }
      end
      picks
    end

    def trace_binary(sizes)
      (@all.list.size - 1).downto(0).with_object([]) do |at, picks|
        picks.unshift(at) if !yield(endings(sizes, picks, 0...at), [false]) && yield(count, [true])
      end
    end
  end
end
