# frozen_string_literal: true

module Combinum
  module Native
    # Under a JIT, a block called from Ruby costs a quarter of one called from native code. So the
    # two walks whose items cost nothing to make run here, when they stay within a Fixnum.
    module IntegerMethods
      LARGEST = (1 << 62) - 1
      remove_method :each_bit, :each_submask

      def each_bit(width = nil, &)
        count = width.nil? && self >= 0 ? (self | 1).bit_length : width
        unless block_given? && Integer === count && count >= 0 && bit_length <= 62 # rubocop:disable Style/CaseEquality
          return width.nil? ? Walks.each_bit(self, &) : Walks.each_bit(self, width, &)
        end

        rest = self
        while (count -= 1) >= 0
          yield rest & 1 == 1
          rest >>= 1
        end
        self
      end

      def each_submask(size: nil, &block)
        return Walks.each_submask(self, size:, &block) unless size.nil?
        return Walks.each_submask(self, &block) unless block_given? && self >= 0 && self <= LARGEST

        yield submask = 0
        yield submask while (submask = (submask - self) & self) != 0
        self
      end
    end
  end
end
