# frozen_string_literal: true

module Combinum
  # Which next part leaves a rest that `fewest..most` more parts of low..high can make.
  Span = Struct.new(:low, :high) do
    def least_part(total, from, fewest, most)
      rest = total - [from, low].max
      count = low == 0 ? most : [rest / low, most].min
      part = total - [rest, count * high].min
      part if rest >= 0 && count >= [fewest, 0].max && part <= high
    end

    # No later part is greater.
    def greatest_part(total, to, fewest, most)
      return if (to = [to, high].min) < low

      count = [(total - 1) / to, fewest, 0].max
      [to, total - (count * low)].min if count <= most && count < total / low
    end
  end
end
