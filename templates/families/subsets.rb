# frozen_string_literal: true

require_relative "../converters/elements"
require_relative "../converters/limits"

module Combinum
  # The subsets with some sizes, smallest first.
  class Subsets
    # The other orders, and `sum:`, are pasted only for a script that names them.
    def self.read(source, *flags, order: :size, **options)
      sum, by = options.values_at(:sum, :by)
      sizes = read_sizes(*flags, **options.except(:sum, :by))
      return SumSubsets.read(source, sizes, order, sum, by) unless sum.nil? && by.nil?
      return OrderedSubsets.read(source, sizes, order) unless order == :size

      new(Elements.of(source), sizes)
    end

    def self.read_sizes(*flags, empty: flags.empty? || flags.pop, size: nil)
      raise ArgumentError, "wrong number of arguments" unless flags.empty?
      raise TypeError, "empty must be true or false (see size:)" unless [true, false].include?(empty)

      Limits.cut(Limits.read(size, "size:"), empty ? 0 : 1, INFINITY)
    end

    def initialize(list, sizes)
      @list = list
      @sizes = Limits.cut(sizes, 0, list.size)
    end

    def walk(&block) = @sizes.each { |size| @list.combination(size, &block) }
  end
end
