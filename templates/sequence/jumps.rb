# frozen_string_literal: true

require_relative "sequence"
require_relative "call"
require_relative "finder"

module Combinum
  # What a Sequence needs of a family. An item is known by its path, a list of choices.
  #
  # A subclass has `count`, and `encode(item)`, which may give any path for an object that is no item.
  # It has either its own `seek` and `locate`, or a `trace` that builds a path. That yields options
  # with the number of items that each leads to, and gets back the index of one, or nil for none.
  class Jumps
    # Without elements, items hold Integers. `nesting` is how many Arrays deep those lie.
    def initialize(family, elements: nil, nesting: 1)
      @family = family
      @elements = elements
      @nesting = nesting
    end

    def sequence(receiver, name, args, options)
      shown = receiver.instance_of?(Array) ? receiver + [] : receiver
      Sequence.new(self, Call.new(shown, name, args, options))
    end

    def walk(&) = @family.walk(&)
    def walk_from(path, &) = @family.walk(path, &)
    def empty? = to_enum(:walk).first(1).empty?

    # The number of items, or any number past the limit on a list.
    def list_size = count

    def inner_entries = @nesting > 1 ? @elements.size : 0

    # How many items `next` may make before they are asked for.
    def batch_size = 32

    # Whether an item may have several positions.
    def repeats?(_item) = !@elements.nil? && @elements.uniq.size < @elements.size

    def seek(position)
      trace do |items_each, options|
        offered = items_each * options.size
        index = position / items_each if position < offered
        position -= index ? index * items_each : offered
        index
      end
    end

    def rank(item)
      path = encode(item)
      position = locate(path) if path && count > 0
      return unless position&.between?(0, count - 1)

      position if to_enum(:walk_from, seek(position)).first.eql?(item)
    end

    def find(item)
      @finder ||= Finder.new(@elements)
      rank(@finder.restate(item, @nesting))
    end

    private

    def locate(path)
      position = 0
      depth = 0
      found = trace do |items_each, options|
        index = options.index(path[depth]) if items_each > 0
        position += items_each * (index || options.size)
        depth += 1 if index
        index
      end
      position if found
    end

    def groups?(item) = item.is_a?(Array) && item.all?(Array)

    # Each element's position.
    def positions
      positions = @elements.each_with_index.to_h
      raise ArgumentError, "rank needs distinct elements" if positions.size < @elements.size

      positions
    end
  end
end
