# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/elements"
require_relative "../shared/limits"

module Combinum
  class Subsets
    def initialize(source, *flags, empty: flags.empty? || flags.pop, size: nil)
      raise ArgumentError, "wrong number of arguments" unless flags.empty?
      raise TypeError, "empty must be true or false (see size:)" unless [true, false].include?(empty)

      size = Limits.read(size, "size:")
      @list = Elements.of(source)
      @sizes = Limits.cut(size, empty ? 0 : 1, @list.size)
    end

    def walk(&block) = @sizes.each { @list.combination(_1, &block) }
  end

  add Enumerable do
    ruby2_keywords def each_subset(*args, &block)
      whole = block_given? && args.empty? && instance_of?(Array)
      return Family.run(Subsets, self, :each_subset, *args, &block) unless whole

      list = self + []
      size = 0
      yield []
      list.combination(size, &block) while (size += 1) < list.size
      yield list if size == list.size
      self
    end
  end
end
