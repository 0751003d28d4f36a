# frozen_string_literal: true

require_relative "bit_limit"

module Combinum
  module Count
    module_function

    # n (n - 1) ..., with k factors.
    def falling(n, k) = k < 32 ? (n - k + 1..n).inject(1, :*) : falling(n, k / 2) * falling(n - (k / 2), k - (k / 2))

    def choose(n, k)
      return 0 if k < 0 || k > n

      k = [k, n - k].min
      Check.bits(k * (n / [k, 1].max).bit_length / 2)
      falling(n, k) / falling(k, k)
    end

    # The sum of choose(n, k) for k in low..high, from the side with fewer terms.
    def window(n, low, high)
      low = [low, 0].max
      high = [high, n].min
      return 0 if low > high
      return (1 << Check.bits(n)) - window(n, 0, low - 1) - window(n, 0, n - high - 1) if 3 * (high - low) > 2 * n

      choose(n, (n / 2).clamp(low, high)) if n > 2**31
      term = choose(n, low)
      (low...high).sum(term) { |k| term = term * (n - k) / (k + 1) }
    end
  end
end
