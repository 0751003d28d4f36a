# frozen_string_literal: true

# each_subset, powerset and each_submask.
module Combinum
  # A path is the size (in the orders by size), then the positions (highest first for :binary), then -1.
  class Subsets < Family
    def initialize(source, empty = true, size: nil, order: :size)
      raise TypeError, "empty must be true or false (see size:)" unless [true, false].include?(empty)

      @order = Read.choice(order, "order:", %i[size largest_first binary lex])
      @sign = { size: 1, largest_first: -1 }[order]
      super(source, parts: Read.counts(size, "size:"), least: empty ? 0 : 1)
    end

    def walk(path = nil, &block)
      return sizes.each { @list.combination(_1.abs, &block) } if @sign && !path

      picks = path&.slice((@sign ? 1 : 0)...-1) || ordered([*0...@low])
      while picks
        yield item(picks)
        picks = @sign ? by_size(picks) : send(@order, picks)
      end
    end

    private

    def ordered(picks) = @order == :binary ? picks.reverse : picks
    def item(picks) = pick(ordered(picks))
    def sizes = @sign == 1 ? @low..@high : -@high..-@low
    def root = [@sign ? nil : @n, @low, @high]
    def span((left)) = left ? -1..(@n - 1) : sizes

    def before((left, low, high), choice)
      return @sign == 1 ? Count.window(@n, low, choice - 1) : Count.window(@n, 1 - choice, high) unless left
      return 0 if choice < 0
      return Count.window([choice, left].min, low, high) if @order == :binary

      Count.window(left, low, high) - Count.window([@n - choice, left].min, [low, 1].max, high)
    end

    def after((left, low, high), choice)
      return [@n, choice.abs, choice.abs] unless left

      [@order == :binary ? choice : @n - choice - 1, low - 1, high - 1] if choice >= 0
    end

    # The leftmost match comes first in every order.
    def encode(item)
      return unless item.is_a?(Array)

      at = -1
      picks = item.map { |wanted| at = (at + 1...@n).find { [@list[_1]].eql?([wanted]) } || @n }
      [*(picks.size * @sign if @sign), *ordered(picks), -1]
    end

    def by_size(picks)
      size = picks.size
      lex(picks, size, size) || ([*0...size + @sign] if (size + @sign).between?(@low, @high))
    end

    def lex(picks, low = @low, high = @high)
      first = (picks.last || -1) + 1
      until (more = [low - picks.size, 1].max) + picks.size <= high && first + more <= @n
        return if picks.empty?

        first = picks.pop + 1
      end
      picks.concat([*first...first + more])
    end

    def binary(picks)
      bit = picks.size < @high ? 0 : picks.last || @n
      bit = picks.pop + 1 while picks.last == bit
      return if bit >= @n

      picks << bit
      picks.size < @low ? picks.concat([*0...@low - picks.size].reverse) : picks
    end
  end

  add Enumerable do
    def each_subset(*args, **options, &block)
      whole = block_given? && args.empty? && options.empty? && instance_of?(Array)
      return Subsets.of(self, :each_subset, *args, **options, &block) unless whole

      elements, count = self + [], -1
      elements.combination(count, &block) while (count += 1) <= elements.size
      self
    end

    def powerset(*args, **options)
      subsets = Subsets.of(self, nil, *args, **options).to_a
      return subsets unless respond_to?(:proper_superset?) && defined?(::Set) && is_a?(::Set)

      subsets.to_set { dup.clear.merge(_1) }
    end
  end

  # The subsets of a mask's set bits.
  class Submasks < Subsets
    def initialize(mask, size: nil) = super(places(@mask = Check.natural(mask)), size:, order: :binary)

    def walk(path = nil, &)
      return super if path || @low > 0 || @high < @n

      mask = @mask
      yield submask = 0
      yield submask while (submask = (submask - mask) & mask) != 0
    end

    private

    def places(mask) = (0...mask.bit_length).select { mask[_1] == 1 }
    def item(picks) = picks.sum { 1 << @list[_1] }
    def encode(item) = (super(places(item)) if item.is_a?(Integer))
  end

  add Integer do
    def each_submask(...) = Submasks.of(self, __method__, ...)
  end
end
