# frozen_string_literal: true

require_relative "axes"
require_relative "walk"

module Combinum
  # Reads a product's sources for a jump, once each and in order, since one may fill the next. An endless source must
  # not be read to its end, so where a source says that it is empty, each one before it waits at its first value.
  class ProductReading
    def initialize(sources)
      @sources = sources
      @axes = []
      @endless = sources.any? { Endless.source?(_1) }
      slow = sources.each_index.reject { ProductWalk.list(sources[_1]) }
      @suspect = slow.drop(1).select { Trust.says_empty?(sources[_1]) }.last || 0
    end

    # Sequences come last, since they can be slow to count.
    def axes
      return [[]] if empty_from?(0)

      Check.size(INFINITY) if @endless
      @sources.zip(@axes).map { |source, axis| axis || Axes.read(source, :each_entry) }
    end

    private

    def empty_from?(start)
      (start...@sources.size).any? do |axis|
        source = @sources[axis]
        next false if Endless.source?(source)
        next source.empty? if Axes.jumps?(source)

        @axes[axis] ||= catch { |tag| read(axis, tag) }
        @axes[axis].size.eql?(0)
      end
    end

    # Beside an endless one, it matters only that the source has a value.
    def read(axis, tag)
      Axes.read(@sources[axis], :each_entry) do |values|
        next if values.size > 1

        ProductWalk.stop(tag, values) if (axis < @suspect && empty_from?(axis + 1)) || @endless
      end
    end
  end
end
