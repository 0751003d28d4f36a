# frozen_string_literal: true

require_relative "."
require_relative "../../shared/odometer"

module Combinum
  class Product < Sequence
    def initialize(*sources, **keywords)
      ProductWalk.check(keywords)
      super(nil, nil)
      @sources = sources
    end

    def each(&block) = block ? tap { ProductWalk.new(sources).walk(&block) } : to_enum { size }
    def inspect = "#<#{self.class}: #{@sources&.inspect || "uninitialized"}>"

    def rewind
      sources.each { _1.rewind if _1.respond_to?(:rewind) }
      super
    end

    # Too many items from the known sources alone are refused without a walk.
    def to_a
      Check.size(fixed.size) if !void? && (endless? || Odometer.new(axes(sources.select { known?(_1) })).count > 2**27)
      Elements.of(self)
    end

    def size
      sizes = sources.map { |source| (source.size if source.respond_to?(:size)).tap { return 0 if _1.eql?(0) } }
      other = sizes.index { !_1.is_a?(Integer) }
      other ? (INF if sizes[other].eql?(INF)) : sizes.inject(1, :*)
    end

    private

    def sources = @sources || raise(ArgumentError, "uninitialized product")
    def axes(list) = list.map { Odometer.axis(_1, :each_entry) }
    def void? = sources.any? { ProductWalk.list(_1)&.empty? }
    def endless?(list = sources) = list.any? { _1.is_a?(Range) && _1.begin && [nil, INF].include?(_1.end) }
    def streamed? = !endless? && !trusted?
    def trusted? = !endless? && (void? || sources.all? { known?(_1) })

    def known?(source)
      return source.send(:trusted?) if source.instance_of?(Product)

      source.instance_of?(Range) || ProductWalk.trusted?(source) || ProductWalk.list(source)
    end

    def fixed
      empty = void? || (endless? && axes(sources.reject { endless?([_1]) }).any?([]))
      Odometer.new(empty ? [[]] : axes(sources)).sequence(Combinum, :product, sources, {})
    end
  end
end
