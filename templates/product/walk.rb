# frozen_string_literal: true

require_relative "trust"

module Combinum
  # One pass over a product. Arrays and short Ranges are listed at its start, and any other source is
  # asked afresh for each outer item.
  class ProductWalk
    LONGEST_LISTED_RANGE = 4096

    # A `size` can be slow, so it is asked only after so many empty walks.
    PATIENCE = 1000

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

    # A source that yields from another Fiber or Thread can't be stopped, and runs to its end.
    def self.stop(tag, value = nil)
      throw tag, value
    rescue UncaughtThrowError
      nil
    end

    def initialize(sources)
      @sources = sources
      @lists = sources.map { ProductWalk.list(_1) }
      # For each source, how often it has come up empty, or nil once it has yielded.
      @empty_walks = [0] * sources.size
    end

    # Ruby's own methods do as much of the work as they can.
    def walk(&block)
      first, *others = @lists
      return if @lists.include?([])
      return catch(self) { descend([], &block) } unless first && others.all?
      return first.repeated_permutation(@lists.size, &block) if others.size > 2 && others.all? { same?(first, _1) }

      first.product(*others, &block)
    end

    private

    def same?(list, other) = list.size == other.size && list.zip(other).all? { |one, two| one.equal?(two) }

    def descend(prefix, &block)
      axis = prefix.size
      return yield prefix if axis == @lists.size

      first, *others = @lists.drop(axis).take_while { _1 }
      return first.product(*others) { |values| descend(prefix + values, &block) } if first

      last = axis + 1 == @lists.size
      @sources[axis].each_entry do |value|
        @empty_walks[axis] = nil
        last ? yield(prefix + [value]) : descend(prefix + [value], &block)
      end
      count_empty_walk(axis) if @empty_walks[axis]
    end

    def count_empty_walk(axis)
      @empty_walks[axis] += 1
      ProductWalk.stop(self) if @empty_walks[axis] == PATIENCE && gives_up_on?(axis)
    end

    # A finite source before it may yet fill it. A plain one can't, and an endless one can't be waited for.
    def gives_up_on?(axis)
      Trust.says_empty?(@sources[axis]) &&
        @sources.first(axis).all? { Trust.plain?(_1) || Trust.claimed_size(_1).eql?(Float::INFINITY) }
    end
  end
end
