# frozen_string_literal: true

require_relative "../converters/elements"
require_relative "compositions"

module Combinum
  # Cuts a list into runs, whose lengths are another family's items.
  class Splits
    # `size:` is pasted only for a script that names it.
    def self.read(source, parts: nil, size: nil)
      counts = Limits.read(parts, "parts:")
      lengths = Limits.cut(Limits.read(size, "size:"), 1, INFINITY)
      list = Elements.of(source)
      return new(list, Compositions.new(list.size, counts, 1)) if size.nil?

      new(list, ChosenParts.new(Menu.new(list.size, counts, lengths, rising: true)))
    end

    def initialize(list, lengths)
      @list = list
      @lengths = lengths
    end

    def walk(*path)
      list = @list
      @lengths.walk(*path) do |lengths|
        stop = 0
        runs = lengths.map! do |length|
          stop += length
          list[stop - length, length]
        end
        yield runs
      end
    end
  end
end
