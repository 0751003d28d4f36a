# frozen_string_literal: true

require_relative "weights"
require_relative "limits"
require_relative "elements"

module Combinum
  # A question about the subsets of Integer weights with sums in low..high, and sizes in a Range.
  class Sums
    attr_reader :weights, :low, :high, :sizes, :sized

    def self.ask(numbers, wanted, sizes)
      unit, weights = Weights.scale(numbers)
      low, high = [wanted.begin, wanted.end].map { _1.is_a?(Float) ? _1 : _1 / unit }
      high = wanted.exclude_end? ? high.ceil - 1 : high.floor if high.finite?
      new(weights, low.finite? ? low.ceil : low, high, sizes)
    end

    # The sizes are cut down to those whose sums span a wanted one.
    def initialize(weights, low, high, sizes)
      @weights = weights
      @order = weights.each_index.sort_by { weights[_1] }
      @lightest = Sums.running(@order.map { weights[_1] })
      @least = @lightest.min
      @most = @lightest.last - @least
      @low = [low, @least].max
      @high = [high, @most].min
      spanning = @low > @high ? [] : (0..weights.size).select { @lightest[_1] <= @high && heaviest(_1) >= @low }
      @sizes = Limits.cut(sizes, spanning.first || 1, spanning.last || 0)
      @sized = @sizes.size < spanning.size
    end

    def self.running(numbers) = numbers.each_with_object([0]) { |number, sums| sums << (sums.last + number) }

    # Whether a match could have this size. Weights that all end in 99 allow only every hundredth.
    def admits?(size)
      @stride ||= @weights.inject(0) { |stride, weight| stride.gcd(weight - @weights[0]) }
      @stride == 0 || ((@lightest[size] - @low) % @stride) + @low <= @high
    end

    # A way that is only worth a try gets an allowance, in about nanoseconds.
    def spend(cost) = @allowance && (@allowance -= cost) < 0 && throw(:gave_up)

    private

    def heaviest(size) = @lightest.last - @lightest[-1 - size]

    def try(allowance, &)
      @allowance = allowance
      catch(:gave_up, &)
    ensure
      @allowance = nil
    end
  end
end
