# frozen_string_literal: true

require_relative "enumerator"
require_relative "natural"

module Combinum
  # Enumerable's own methods, where a Sequence knows the answer without walking to it.
  class Sequence
    def count(*args, &block) = args.empty? && !block && !streamed? ? fixed.size : super
    def take(n) = (n = wanted(n)) > 2**27 ? to_a : super(n)
    def first(*args) = args.size == 1 ? take(*args) : super
    def include?(item) = position(item) { return super }.then { !_1.nil? }
    def member?(item) = include?(item)
    def find_index(*args) = args.size == 1 ? position(*args) { return super } : super

    def empty?
      @length ? @length == 0 : first(1).empty?
    rescue RangeError
      false
    end

    def drop(n)
      n = wanted(n)
      return super if streamed?

      rest = fixed.then { _1[[n, _1.size].min..] }
      rest.size > 2**27 ? raise(RangeError, "over 2**27 entries; seq[n..] gives them as a Sequence") : rest.to_a
    end

    protected

    def repeats?(item) = @family.repeats?(item)

    # The first position of an item that is ==, or nil. It throws where only a walk can tell.
    def found(item)
      at = @family.find(item)
      return at unless at && @length

      throw :unsure if at < @start && repeats?(item)
      at - @start if (0...@length).cover?(at - @start)
    end

    private

    def position(item)
      catch(:unsure) do
        return fixed.found(item) unless streamed?
      rescue RangeError, ArgumentError
        nil
      end
      yield
    end

    def whole(value) = Integer.try_convert(value) || raise(TypeError, "a position or a number must be an Integer")
    def wanted(n) = Check.natural(whole(n), "n")
    def fixed = self
    def streamed? = false
    def trusted? = true
  end
end
