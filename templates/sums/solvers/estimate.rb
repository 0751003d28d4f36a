# frozen_string_literal: true

module Combinum
  # Upper bounds on numbers of subsets, as binary logarithms.
  module Estimate
    class << self
      # The subsets of `n` elements that have `most` at most.
      def by_size(n, most)
        return n.to_f if 2 * most >= n
        return 0.0 if most <= 0

        choices = Math.lgamma(n + 1).first - Math.lgamma(most + 1).first - Math.lgamma(n - most + 1).first
        (choices / Math.log(2)) + Math.log2((n - most + 1).fdiv(n - (2 * most) + 1))
      end

      # The subsets of these lengths that stay within `top`, by Chernoff's bound: for any x up to 1, they
      # are no more than the product of all (1 + x**length), over x**top.
      def by_total(lengths, top)
        shares = shares_of(lengths, top)
        least = lengths.size.to_f
        exponent = 4.0
        # The bound is convex in the exponent.
        while exponent < least
          bits = exponent + shares.sum { |share, copies| copies * Math.log2(1 + (2**(-exponent * share))) }
          break if bits >= least && exponent > 4

          least = [least, bits].min
          exponent *= 1.6
        end
        least
      end

      private

      def shares_of(lengths, top)
        lengths.tally.filter_map { |length, copies| [length.fdiv([top, 1].max), copies] if length <= top }
      end
    end
  end
end
