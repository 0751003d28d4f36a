# frozen_string_literal: true

require_relative "shortcuts"

module Combinum
  # The jumps. They work on `fixed`, in which a product has read its sources.
  class Sequence
    def size = @length || @family.count
    def entries = to_a

    def to_a
      Check.size(@length || @family.list_size)
      super
    end

    def [](index, length = (single = true))
      return fixed.cut(whole(index), whole(length)) unless single

      index.is_a?(Range) ? fixed.span(index) : fixed.cut(whole(index), 1)&.first
    end

    def rank(item)
      at = fixed.family.rank(item)
      return at unless at && @length

      at - @start if (0...@length).cover?(at - @start)
    end

    def last(n = (single = true))
      single ? self[-1] : fixed.then { _1[[_1.size - wanted(n), 0].max..].to_a }
    end

    # Seeks to a block of items, and gives it backward.
    def reverse_each(&block)
      return to_enum(:reverse_each) { size } unless block
      return super if streamed?

      stop = (items = fixed).size
      length = 1
      while stop > 0
        items[[stop - length, 0].max...stop].to_a.reverse_each(&block)
        stop -= length
        length = [length * 4, 4096].min
      end
      self
    end

    # A Fisher-Yates shuffle that stores only what it moves.
    def sample(n = (single = true), random: Random)
      raise TypeError, "random: must have rand" unless random.respond_to?(:rand)

      n = single ? 1 : wanted(n)
      total = (items = fixed).size
      moved = Hash.new { |_, place| place }
      picks = Array.new(Check.size([n, total].min)) do |here|
        there = here + whole(random.rand(total - here))
        raise RangeError, "random.rand(n) must be in 0...n" unless (here...total).cover?(there)

        items[moved[there]].tap { moved[there] = moved[here] }
      end
      single ? picks[0] : picks
    end

    def shard(index, of:)
      index = Check.integer(index, "index")
      raise ArgumentError, "index must be in 0...of" unless (0...(of = Check.integer(of, "of:"))).cover?(index)

      fixed.then { _1[_1.size * index / of..._1.size * (index + 1) / of] }
    end

    protected

    attr_reader :family

    def span(range)
      first = whole(range.begin || 0)
      start, stop = [first, whole(range.end || -1)].map { _1 < 0 ? _1 + size : _1 }
      cut(first, [stop - start + (range.end && range.exclude_end? ? 0 : 1), 0].max)
    end

    def cut(start, length)
      start += size if start < 0
      Sequence.new(@family, @call, @start + start, [length, size - start].min) if start.between?(0, size) && length >= 0
    end
  end
end
