# frozen_string_literal: true

require_relative "../bits/bit_limit"

module Combinum
  module Binomial
    module_function

    # n (n - 1) ..., with k factors. Halving keeps the two factors of each product about equally long.
    def falling(n, k)
      return (n - k + 1..n).inject(1, :*) if k < 32

      half = k / 2
      falling(n, half) * falling(n - half, k - half)
    end

    def factorial(n) = falling(n, n)

    def choose(n, k)
      return 0 if k < 0 || k > n

      k = [k, n - k].min
      BitLimit.check(k * (n / [k, 1].max).bit_length / 2)
      falling(n, k) / factorial(k)
    end

    # The sum of choose(n, k) for k in low..high, from the side with fewer terms.
    def sum(n, low, high)
      low = [low, 0].max
      high = [high, n].min
      return 0 if low > high
      return (1 << BitLimit.check(n)) - sum(n, 0, low - 1) - sum(n, 0, n - high - 1) if 3 * (high - low) > 2 * n

      # The largest term may pass the limit.
      choose(n, (n / 2).clamp(low, high)) if n > 2**31
      term = choose(n, low)
      (low...high).inject(term) do |total, k|
        term = term * (n - k) / (k + 1)
        total + term
      end
    end
  end
end
