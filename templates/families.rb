# frozen_string_literal: true

# One seek and one rank for every family, and the counting that several share.
module Combinum
  # An item is a path of Integer choices from the `root` state. In a state, `span` is the Range of
  # choices (nil at the end), `before` counts the items under the choices below one, and `after`
  # is the state that one leads to. `walk` yields the items from a path's on, or all of them.
  class Family
    # Yields the items and returns the receiver, or makes their Sequence. The call goes on to `new`.
    def self.of(receiver, name, *args, **options, &block)
      family = new(receiver, *args, **options)
      return family.each(&block).then { receiver } if block_given?

      Sequence.new(family, [receiver.instance_of?(Array) ? receiver.dup : receiver, name, *args], options)
    end

    # `@low..@high` bounds an item's size. With no `least`, only an empty list has an empty item.
    def initialize(source, parts: nil, least: nil)
      parts = Read.counts(parts)
      @n = (@list = Read.list(source)).size
      bound(parts, least || [@n, 1].min, @n)
    end

    def count = @count ||= @none ? 0 : span(root)&.then { before(root, _1.end + 1) } || 1

    def each(&) = @none || walk(&)

    def seek(at)
      trace do |state, range|
        range.bsearch { before(state, _1 + 1) > at }.tap { at -= before(state, _1) }
      end
    end

    def rank(item)
      wanted = encode(item)
      return if wanted.nil? || count == 0

      at = 0
      path = trace do |state, range, depth|
        choice = wanted[depth]
        return unless choice.is_a?(Integer) && range.cover?(choice)
        return if (skipped = before(state, choice)) == before(state, choice + 1)

        at += skipped
        choice
      end
      walk(path) { return (at if _1.eql?(item)) }
    end

    private

    def trace
      state, path = root, []
      while (range = state && span(state))
        path << yield(state, range, path.size)
        state = after(state, path.last)
      end
      path
    end

    def bound(sizes, least, most)
      @low, @high = Read.limits(sizes, "", least, most)
      @none = @low > @high
    end

    def pick(positions) = positions.map { @list[_1] }
    def nested?(item) = item.is_a?(Array) && item.all?(Array)

    def positions
      @list.each_with_index.to_h.tap { raise ArgumentError, "rank needs distinct elements" if _1.size < @n }
    end
  end

  module Count
    module_function

    def factorial(n) = n < 4096 ? (@known ||= [])[n] ||= (1..n).inject(1, :*) : (1..n).inject(:*)

    def choose(n, k)
      return 0 if k < 0 || k > n

      k = [k, n - k].min
      Check.bits(k * (n / [k, 1].max).bit_length / 2)
      (n < 4096 && k > 9 ? factorial(n) / factorial(n - k) : (n - k + 1..n).inject(1, :*)) / factorial(k)
    end

    # The sum of choose(n, k) for k in low..high, from the side with fewer terms.
    def window(n, low, high)
      low, high = [low, 0].max, [high, n].min
      return 0 if low > high
      return (1 << Check.bits(n)) - window(n, 0, low - 1) - window(n, high + 1, n) if 3 * (high - low) > 2 * n

      choose(n, (n / 2).clamp(low, high)) if n > 2**31
      (low...high).inject([choose(n, low)] * 2) { |(sum, term), k| [sum + (term = term * (n - k) / (k + 1)), term] }[0]
    end
  end
end
