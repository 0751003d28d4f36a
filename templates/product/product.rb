# frozen_string_literal: true

require_relative "../converters/keywords"
require_relative "odometer"
require_relative "reading"

module Combinum
  # Behaves as Ruby's Enumerator::Product, and jumps once it has read its sources.
  class Product < Sequence
    def initialize(*sources, **keywords)
      Keywords.refuse(keywords) unless keywords.empty?
      super(nil, nil)
      @sources = sources
    end

    def each(&block)
      return to_enum { size } unless block

      ProductWalk.new(sources).walk(&block)
      self
    end

    def inspect = "#<#{self.class}: #{@sources&.inspect || "uninitialized"}>"
    def empty? = first(1).empty?

    def rewind
      sources.each { _1.rewind if _1.respond_to?(:rewind) }
      @steps.clear
      self
    end

    # Too many items from the known sources alone are refused without a walk.
    def to_a
      Check.size(fixed.size) if !known_empty? && (endless? || known_items > 2**27)
      Elements.of(self)
    end

    # 0 if any source's is. Otherwise the first that is no Integer decides.
    def size
      sizes = []
      sources.each do |source|
        sizes << (source.size if source.respond_to?(:size))
        return 0 if sizes.last.eql?(0)
      end
      return sizes.inject(1, :*) if sizes.all?(Integer)

      INFINITY if sizes.grep_v(Integer).first.eql?(INFINITY)
    end

    protected

    def finite? = !endless? && (known_empty? || sources.all? { known?(_1) })

    def known_items = sources.select { known?(_1) }.inject(1) { |items, source| items * length_of(source) }

    private

    def sources = @sources || raise(ArgumentError, "uninitialized product")
    def batch_size = 1
    def known_empty? = sources.any? { ProductWalk.list(_1)&.empty? }
    def endless? = sources.any? { Endless.source?(_1) }
    def streamed? = !endless? && !finite?

    def known?(source)
      return source.finite? if source.instance_of?(Product)

      (!Endless.source?(source) && Trust.steady?(source)) || ProductWalk.list(source)
    end

    def length_of(source)
      return source.known_items if source.instance_of?(Product)
      return source.list_size if source.is_a?(Sequence)

      Axes.read(source, :each_entry).size
    end

    def fixed
      axes = known_empty? ? [[]] : ProductReading.new(sources).axes
      Odometer.new(axes).sequence(Combinum, :product, sources, {})
    end
  end
end
