# frozen_string_literal: true

module Combinum
  # Enumerator's own methods, over `each` and `size`. A Sequence has none of that class's state.
  module Stepping
    def each_in_place
      raise ArgumentError, "each_in_place needs a block" unless defined?(yield)

      kept = nil
      each do |item|
        # Nothing can refill nil, an Integer, or an item that the block froze.
        if kept.frozen? then kept = item
        elsif item.is_a?(Array) then kept[0, kept.size] = item
        else
          kept.replace(item)
        end
        yield kept
      end
    end

    %i[with_index each_with_index with_object each_with_object].each do |name|
      define_method(name) do |*args, &block|
        block ? to_enum.public_send(name, *args, &block) : to_enum(name, *args) { size }
      end
    end

    def next
      steps[:fed] = false
      batch.shift
    end

    def peek = batch.first
    def next_values = [self.next]
    def peek_values = [peek]

    def feed(_value)
      raise TypeError, "feed value already set" if steps[:fed]

      steps[:fed] = true
      nil
    end

    def rewind
      steps.clear
      self
    end

    private

    def initialize_copy(_other) = @steps = {}

    # Where `next` stands. It is kept apart, since a frozen Enumerator steps until Ruby 3.3.
    def steps
      return @steps ||= {} unless frozen? && RUBY_VERSION >= "3.3"

      raise FrozenError.new("can't modify frozen #{self.class}: #{inspect}", receiver: self)
    end

    # Items leave the Fiber in batches, since switching to it costs more than making one.
    def batch
      items = steps[:batch]
      return items unless items.nil? || items.empty?

      steps[:batches] ||= each_slice(batch_size)
      steps[:batch] = steps[:batches].next
    end
  end
end
