# frozen_string_literal: true

module Combinum
  # Which next part leaves a rest that `fewest..most` more parts of low..high can make, in closed form.
  class Span
    attr_reader :low, :high

    def initialize(low, high)
      @low = low
      @high = high
    end

    # The least such part from `bound` up.
    def least_part(total, bound, fewest, most)
      rest = total - [bound, @low].max
      parts = @low == 0 ? most : [rest / @low, most].min
      part = total - [rest, parts * @high].min
      part if rest >= 0 && parts >= [fewest, 0].max && part <= @high
    end

    # The greatest such part up to `bound`, where no later part is greater.
    def greatest_part(total, bound, fewest, most)
      bound = [bound, @high].min
      return if bound < @low

      parts = [(total - 1) / bound, fewest, 0].max
      [bound, total - (parts * @low)].min if parts <= most && parts < total / @low
    end
  end
end
