# frozen_string_literal: true

# Combinum.product, Enumerator.product and Combinum.grid.
module Combinum
  # A path is a number in a mixed radix: an index below each of the lengths.
  class Odometer < Family
    def initialize(lengths)
      @radix, @none = lengths, lengths.include?(0)
    end

    def count
      raise RangeError, "cannot jump with an endless Range" if !@none && @radix.include?(INF)

      @count ||= @none ? 0 : @radix.inject(1, :*)
    end

    def walk(digits = nil)
      digits ||= [0] * @radix.size
      while digits
        yield item(digits)
        axis = digits.size - 1
        axis -= 1 while axis >= 0 && (digits[axis] += 1) == @radix[axis] && (digits[axis] = 0)
        digits = nil if axis < 0
      end
    end

    private

    def root = [0, count]
    def span((axis)) = (0..@radix[axis] - 1 if axis < @radix.size)
    def before((axis, total), digit) = total / @radix[axis] * digit
    def after((axis, total), _) = [axis + 1, total / @radix[axis]]
  end

  # An axis is an Array, or an Integer Range with an excluded end.
  class Products < Odometer
    def self.axis(source)
      return source.dup if source.instance_of?(Array) && source.singleton_methods.empty?
      return unless source.instance_of?(Range)
      return source.begin...source.begin + source.size if source.begin.is_a?(Integer)

      [] if source.begin.respond_to?(:succ) && source.first(1).empty?
    end

    # `names` is a Hash whose keys name the axes.
    def initialize(axes, names = nil)
      @axes, @names = axes, names
      super(axes.map(&:size))
    end

    def walk(digits = nil, &)
      return super if digits || @names || @axes.empty? || @radix.max > 2**16

      first, *rest = lists = @axes.map(&:to_a)
      return first.repeated_permutation(lists.size, &) if rest.all? { _1.map(&:__id__) == first.map(&:__id__) }

      last = lists.pop
      Products.new(lists).walk([0] * lists.size) { |prefix| last.each { yield prefix + [_1] } }
    end

    private

    def item(digits)
      axis = -1
      value = proc { (list = @axes[axis += 1]).is_a?(Range) ? list.begin + digits[axis] : list[digits[axis]] }
      @names ? @names.transform_values(&value) : digits.map(&value)
    end

    def encode(item)
      return unless item.is_a?(@names ? Hash : Array)

      @axes.zip(@names ? item.values_at(*@names.keys) : item).map do |axis, value|
        axis.is_a?(Range) ? value.is_a?(Integer) && (value - axis.begin) : axis.index { [_1].eql?([value]) }
      end
    end
  end

  class Product < Sequence
    def initialize(*sources, **keywords)
      keys = keywords.keys
      raise ArgumentError, "unknown keyword#{"s" if keys[1]}: #{keys.inspect[1..-2]}" unless keys.empty?

      tap { @sources = sources }
    end

    def each(&block) = block ? tap { stream(axes, [], &block) } : to_enum { size }
    def rewind = sources.each { _1.rewind if _1.respond_to?(:rewind) }.then { super }

    # Too many items from the Arrays and Ranges alone are refused by `fixed`, without a walk.
    def to_a = endless? || axes.compact.map(&:size).inject(1, :*) > 2**27 ? fixed.to_a : Read.list(self)

    def size
      sizes = sources.map { |source| (source.size if source.respond_to?(:size)).tap { return 0 if _1.eql?(0) } }
      other = sizes.index { !_1.is_a?(Integer) }
      other ? (sizes[other] if sizes[other].eql?(INF)) : sizes.inject(1, :*)
    end

    def inspect = "#<#{self.class}: #{@sources&.inspect || "uninitialized"}>"

    private

    def sources = @sources || raise(ArgumentError, "uninitialized product")

    # The axis of each source, or nil where only its `each_entry` will do.
    def axes = sources.map { Products.axis(_1) }.then { |all| all.any? { _1&.size == 0 } ? [[]] : all }
    def endless? = sources.any? { Read.endless?(_1) }
    def streamed? = !axes.all? && !endless?

    def fixed
      family = Products.new(axes.zip(sources).map { |axis, source| axis || Read.list(source, :each_entry) })
      Sequence.new(family.tap(&:count), [Combinum, :product, *sources], {})
    end

    def stream(axes, prefix, &block)
      return Products.new(axes).each(&block) if axes.all?
      return yield prefix if prefix.size == axes.size

      run = axes.drop(prefix.size).take_while(&:itself)
      return Products.new(run).walk { stream(axes, prefix + _1, &block) } unless run.empty?

      sources[prefix.size].each_entry { |value| stream(axes, prefix + [value], &block) }
    end
  end

  def self.product(*sources, **keywords, &block)
    product = Product.new(*sources, **keywords)
    block ? product.each(&block) && nil : product
  end

  add Enumerator.singleton_class, global: false do
    def product(...) = Combinum.product(...)
  end

  def self.grid(axes = {}, &block)
    raise TypeError, "axes must be a Hash" unless axes.is_a?(Hash)

    axes.each { |key, list| list.respond_to?(:each) or raise TypeError, "#{key.inspect} must be an Enumerable" }
    lists = axes.values.map { (Products.axis(_1) unless Read.endless?(_1)) || Read.list(_1) }
    grid = Sequence.new(Products.new(lists, axes.transform_values { nil }), [self, :grid], axes)
    block ? grid.each(&block) && nil : grid
  end
end
