# frozen_string_literal: true

# Combinum::Sequence: an Enumerator that can jump.
module Combinum
  class Sequence < Enumerator
    def initialize(family, call, options, start = 0, length = nil)
      @family, @call, @options, @start, @length = family, call, options, start, length
    end

    def each(&block)
      return self unless block
      return tap { family.each(&block) } unless (left = @length)

      left == 0 || family.walk(family.seek(@start)) do |item|
        yield item
        break if (left -= 1) == 0
      end
      self
    end

    def each_in_place
      raise ArgumentError, "each_in_place needs a block" unless block_given?

      kept = nil
      each { |item| yield kept = kept.frozen? ? item : kept.replace(item) }
    end

    def size = @length || family.count
    def count(*args, &block) = args.empty? && !block && !streamed? ? fixed.size : super
    def to_a = Check.size(size).then { super }
    def entries = to_a

    def [](index, length = (single = true))
      return fixed.span(index) if single && index.is_a?(Range)
      return fixed.cut(Check.index(index), 1)&.first if single

      fixed.cut(Check.index(index), Check.index(length))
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

      items, length = fixed, 1
      stop = items.size
      while stop > 0
        items[[stop - length, 0].max...stop].to_a.reverse_each(&block)
        stop, length = stop - length, [length * 2, 1024].min
      end
      self
    end

    # A Fisher-Yates shuffle that stores only what it moves.
    def sample(n = (single = true), random: Random)
      raise TypeError, "random: must have rand" unless random.respond_to?(:rand)

      n, items, moved = single ? 1 : wanted(n), fixed, {}
      picks = Array.new(Check.size([n, total = items.size].min)) do |here|
        there = here + Check.index(random.rand(total - here))
        raise RangeError, "random.rand(n) must be in 0...n" unless (here...total).cover?(there)

        items[moved.fetch(there, there)].tap { moved[there] = moved.fetch(here, here) }
      end
      single ? picks[0] : picks
    end

    def shard(index, of:)
      index, of = Check.integer(index, "index"), Check.integer(of, "of:")
      raise ArgumentError, "index must be in 0...of" unless (0...of).cover?(index)

      fixed.then { _1[_1.size * index / of..._1.size * (index + 1) / of] }
    end

    %i[with_index each_with_index with_object each_with_object].each do |name|
      define_method(name) { |*args, &block| block ? to_enum.send(name, *args, &block) : to_enum(name, *args) { size } }
    end

    def next = (@steps ||= to_enum).next
    def peek = steps.peek
    def next_values = [self.next]
    def peek_values = [peek]
    def feed(value) = steps.feed(value)
    def rewind = tap { @steps &&= nil }

    def inspect
      receiver, name, *args = @call
      args = args.map(&:inspect) + @options.map { |key, value| "#{key}: #{value.inspect}" }
      "#<#{self.class}: #{receiver.inspect}:#{name}#{"(#{args.join(", ")})" if args.any?}" \
        "#{"[#{@start}...#{@start + @length}]" if @length}>"
    end

    protected

    attr_reader :family

    def span(range)
      first, last = [range.begin || 0, range.end || -1].map { Check.index(_1) }
      start, stop = [first, last].map { _1 < 0 ? _1 + size : _1 }
      cut(first, [stop - start + (range.end && range.exclude_end? ? 0 : 1), 0].max)
    end

    def cut(start, length)
      start += size if start < 0
      return unless start.between?(0, size) && length >= 0

      Sequence.new(family, @call, @options, @start + start, [length, size - start].min)
    end

    private

    def initialize_copy(_other) = @steps = nil
    def wanted(n) = Check.natural(Check.index(n, "n"), "n")
    def steps = @steps ||= to_enum
    def fixed = self
    def streamed? = false
  end
end
