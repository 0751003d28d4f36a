# frozen_string_literal: true

module Combinum
  # One pass over a product. Arrays and short Ranges are listed at its start, and any other source is
  # asked afresh for each outer item.
  class ProductWalk
    def self.list(source)
      return source + [] if source.instance_of?(Array) && source.singleton_methods.empty?
      return ([] if trusted?(source) && source.empty?) unless source.instance_of?(Range)
      return unless source.begin.respond_to?(:succ)
      return source.to_a if source.begin.is_a?(Integer) && source.size <= 4096

      [] if source.first(1).empty?
    end

    # These give the same values each time, and asking has no other effect.
    def self.trusted?(source)
      name = source.class.name
      %w[Hash Combinum::Sequence].include?(name) || (name == "Set" && source.respond_to?(:proper_superset?))
    end

    def self.check(keywords)
      keys = keywords.keys
      raise ArgumentError, "unknown keyword#{"s" if keys.size > 1}: #{keys.inspect[1..-2]}" unless keys.empty?
    end

    def initialize(sources)
      @sources = sources
      @lists = sources.map { ProductWalk.list(_1) }
    end

    def walk(&)
      first, *rest = @lists
      return if @lists.any? { _1&.empty? }
      return descend([], &) unless first && rest.all?
      return first.repeated_permutation(@lists.size, &) if rest.size > 2 && rest.all? { same?(first, _1) }

      first.product(*rest, &)
    end

    private

    def same?(list, other) = list.size == other.size && list.zip(other).all? { _1.equal?(_2) }

    def descend(prefix, &block)
      return yield prefix if prefix.size == @lists.size

      first, *rest = @lists.drop(prefix.size).take_while(&:itself)
      return first.product(*rest) { descend(prefix + _1, &block) } if first
      return @sources.last.each_entry { |value| yield prefix + [value] } if prefix.size + 1 == @lists.size

      @sources[prefix.size].each_entry { |value| descend(prefix + [value], &block) }
    end
  end
end
