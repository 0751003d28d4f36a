# frozen_string_literal: true

require_relative "../converters/natural"
require_relative "../converters/limits"

module Combinum
  # Integer partitions, largest part first, in reverse lexicographic order. A path is the parts.
  class Partitions
    # `from:` is pasted only for a script that names it.
    def self.read(total, parts: nil, from: nil)
      counts = Limits.read(parts, "parts:")
      return new(Natural.read(total), counts) if from.nil?

      ChosenParts.new(Menu.new(Natural.read(total), counts, From.read(from, total, allows_zero: false), rising: false))
    end

    def initialize(total, counts)
      @total = total
      @counts = Limits.cut(counts, [total, 1].min, total)
    end

    def walk(parts = nil)
      return if @counts.none?

      Check.size(@counts.begin)
      parts ||= fill([], @total, @total)
      while parts
        yield parts + []
        parts = advance(parts)
      end
    end

    private

    # Appends parts as near `largest` as leaves 1 for each of those still needed.
    def fill(parts, rest, largest)
      while rest > 0
        part = [largest, rest, rest - @counts.begin + parts.size + 1].min
        return parts.fill(1, parts.size, Check.size(rest)) if part == 1

        parts << part
        rest -= part
      end
      parts
    end

    # Makes the last part that can shrink one smaller.
    def advance(parts)
      rest = 0
      while (part = parts.pop)
        rest += part
        return fill(parts, rest, part - 1) if part > 1 && rest <= (part - 1) * (@counts.end - parts.size)
      end
    end
  end
end
