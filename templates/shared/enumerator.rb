# frozen_string_literal: true

module Combinum
  # What a Sequence does as an Enumerator. It has none of that class's own state.
  class Sequence < Enumerator
    def initialize(family, call, start = 0, length = nil) # rubocop:disable Lint/MissingSuper
      @family = family
      @call = call
      @start = start
      @length = length
    end

    def each(&block)
      return self unless block
      return tap { @family.walk(&block) } unless (left = @length)

      left == 0 || @family.walk(@family.seek(@start)) do |item|
        yield item
        break if (left -= 1) == 0
      end
      self
    end

    def each_in_place
      raise ArgumentError, "each_in_place needs a block" unless block_given?

      kept = nil
      each do |item|
        next yield kept = item if kept.frozen?

        item.is_a?(Array) ? kept[0, kept.size] = item : kept.replace(item)
        yield kept
      end
    end

    %i[with_index each_with_index with_object each_with_object].each do |name|
      define_method(name) { |*args, &block| block ? to_enum.send(name, *args, &block) : to_enum(name, *args) { size } }
    end

    def next
      @fed = false
      ahead.shift
    end

    def peek = ahead.first
    def next_values = [self.next]
    def peek_values = [peek]

    def feed(_value)
      raise TypeError, "feed value already set" if @fed

      @fed = true
      nil
    end

    def rewind
      @steps = @ahead = @fed = nil if @steps || @fed
      self
    end

    def inspect
      receiver, name, args, options = @call
      args = args.map(&:inspect) + options.map { |key, value| "#{key}: #{value.inspect}" }
      "#<#{self.class}: #{receiver.inspect}:#{name}#{"(#{args.join(", ")})" if args.any?}" \
        "#{"[#{@start}...#{@start + @length}]" if @length}>"
    end

    private

    def initialize_copy(_other) = @steps = @ahead = @fed = nil

    # Items leave the Fiber in batches, since switching to it costs more than making one.
    def ahead
      @ahead = (@steps ||= each_slice(@family&.lookahead || 1)).next if @ahead.nil? || @ahead.empty?
      @ahead
    end
  end
end
