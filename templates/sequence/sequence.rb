# frozen_string_literal: true

require_relative "stepping"
require_relative "shortcuts"
require_relative "listing"
require_relative "draws"
require_relative "position"

module Combinum
  # All of a family's items, or `length` of them from `start`. Every jump is built on its Jumps.
  class Sequence < Enumerator
    include Stepping
    include Shortcuts

    OMITTED = Object.new.freeze

    def initialize(jumps, call, start = 0, length = nil) # rubocop:disable Lint/MissingSuper
      @jumps = jumps
      @call = call
      @start = start
      @length = length
      @steps = {}
    end

    def each(&block)
      return self if block.nil? || @length == 0

      @length ? walk_stretch(&block) : @jumps.walk(&block)
      self
    end

    def size = @length || @jumps.count
    def to_a = Listing.of(self, @jumps.inner_entries) { list_size }
    def entries = to_a
    def inspect = "#<#{self.class}: #{@call}#{"[#{@start}...#{@start + @length}]" if @length}>"

    # An item too long to build is still an item.
    def empty?
      @length ? @length == 0 : @jumps.empty?
    rescue RangeError
      false
    end

    def [](index, length = OMITTED)
      return fixed.stretch(Position.read(index), Position.read(length)) unless OMITTED.equal?(length)

      index.is_a?(Range) ? fixed.span(index) : fixed.stretch(Position.read(index), 1)&.first
    end

    def rank(item) = within_stretch(fixed.jumps.rank(item))

    def last(n = OMITTED)
      return self[-1] if OMITTED.equal?(n)

      n = Position.count(n)
      items = fixed
      items[[items.size - n, 0].max..].to_a
    end

    # Seeks to a block of items, and gives it backward. Blocks start small, for callers that leave early.
    def reverse_each(&block)
      return to_enum(:reverse_each) { size } unless block
      return super if streamed?

      items = fixed
      stop = items.size
      length = 1
      while stop > 0
        items[[stop - length, 0].max...stop].to_a.reverse_each(&block)
        stop -= length
        length = [length * 4, 4096].min
      end
      self
    end

    def sample(n = OMITTED, random: Random)
      raise TypeError, "random: must have rand" unless random.respond_to?(:rand)
      return sample(1, random:).first if OMITTED.equal?(n)

      n = Position.count(n)
      items = fixed
      Draws.map(n, items.size, random) { |position| items[position] }
    end

    def shard(index, of:)
      index = Check.integer(index, "index")
      shards = Check.integer(of, "of:")
      raise ArgumentError, "index must be in 0...of" unless index.between?(0, shards - 1)

      items = fixed
      items[items.size * index / shards...items.size * (index + 1) / shards]
    end

    protected

    attr_reader :jumps

    def list_size = @length || @jumps.list_size

    def stretch(start, length)
      start += size if start < 0
      return unless start.between?(0, size) && length >= 0

      Sequence.new(@jumps, @call, @start + start, [length, size - start].min)
    end

    def span(range)
      first = Position.read(range.begin || 0)
      last = Position.read(range.end || -1)
      start, stop = [first, last].map { _1 < 0 ? _1 + size : _1 }
      stop += 1 unless range.end && range.exclude_end?
      stretch(first, [stop - start, 0].max)
    end

    # The first position of an item that is ==, or nil.
    def first_equal(item)
      position = @jumps.find(item)
      raise Finder::Unsure if position && position < @start && @jumps.repeats?(item)

      within_stretch(position)
    end

    private

    def walk_stretch
      left = @length
      @jumps.walk_from(@jumps.seek(@start)) do |item|
        yield item
        left -= 1
        break if left == 0
      end
    end

    def within_stretch(position)
      return position unless position && @length

      position - @start if (@start...@start + @length).cover?(position)
    end

    def batch_size = @jumps.batch_size

    # The items to jump among. A product must read its sources for them.
    def fixed = self

    # Whether only a walk can tell what the items are.
    def streamed? = false
  end
end
