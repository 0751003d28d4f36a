# frozen_string_literal: true

require_relative "trust"

module Combinum
  # One pass over a product. Arrays and short Ranges are listed at its start, and any other source is
  # asked afresh for each outer item.
  class ProductWalk
    LONGEST_LISTED_RANGE = 4096

    # The source's values, or nil if it is to be asked later. One that is known to be empty is listed.
    def self.list(source)
      return source + [] if source.instance_of?(Array) && source.singleton_methods.empty?
      return list_range(source) if source.instance_of?(Range)

      [] if Trust.steady?(source) && source.empty?
    end

    def self.list_range(range)
      return unless range.begin.respond_to?(:succ)
      return range.to_a if Trust.counted?(range) && Trust.steady?(range) && range.size <= LONGEST_LISTED_RANGE

      [] if range.first(1).empty?
    end

    def self.refuse(keywords)
      keys = keywords.keys
      raise ArgumentError, "unknown keyword#{"s" if keys.size > 1}: #{keys.map(&:inspect).join(", ")}"
    end

    attr_reader :sources, :lists

    def initialize(sources)
      @sources = sources
      @lists = sources.map { ProductWalk.list(_1) }
    end

    # Ruby's own methods do as much of the work as they can.
    def walk(&)
      first, *others = @lists
      return if @lists.include?([])
      return descend([], &) unless first && others.all?
      return first.repeated_permutation(@lists.size, &) if others.size > 2 && others.all? { same?(first, _1) }

      first.product(*others, &)
    end

    private

    def same?(list, other) = list.size == other.size && list.zip(other).all? { |one, two| one.equal?(two) }

    def descend(prefix, &block)
      return yield prefix if prefix.size == @lists.size

      first, *others = @lists.drop(prefix.size).take_while { _1 }
      return first.product(*others) { |values| descend(prefix + values, &block) } if first
      return @sources.last.each_entry { |value| yield prefix + [value] } if prefix.size + 1 == @lists.size

      @sources[prefix.size].each_entry { |value| descend(prefix + [value], &block) }
    end
  end
end
