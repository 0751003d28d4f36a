# frozen_string_literal: true

require_relative "finder"
require_relative "position"

module Combinum
  # Enumerable's own methods, where a Sequence knows the answer without walking to it.
  module Shortcuts
    # So many items are quicker to walk over than to jump over, which needs a count.
    SHORT_WALK = 1000

    def count(*args, &block) = args.empty? && !block && !streamed? ? fixed.size : super
    def first(*args) = args.size == 1 ? take(*args) : super
    def member?(item) = include?(item)

    def take(n)
      n = Position.count(n)
      n > 2**27 ? to_a : super(n)
    end

    def drop(n)
      n = Position.count(n)
      return super(n) if streamed?

      items = fixed
      left = items.list_size - n
      raise RangeError, "over 2**27 entries; seq[n..] gives them as a Sequence" if left > 2**27
      return [] if left <= 0

      n <= SHORT_WALK ? super(n) : items[n..].to_a
    end

    def include?(item)
      !position_of(item).nil?
    rescue Finder::Unsure
      super
    end

    def find_index(*args)
      args.size == 1 ? position_of(args.first) : super
    rescue Finder::Unsure
      super
    end

    private

    def position_of(item)
      raise Finder::Unsure if streamed?

      fixed.first_equal(item)
    rescue RangeError, ArgumentError
      raise Finder::Unsure
    end
  end
end
