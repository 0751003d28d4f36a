# frozen_string_literal: true

require_relative "../converters/limits"
require_relative "../converters/natural"

module Combinum
  # Ordered sums of `total`, with a number of parts in `counts`, each at least `min`. A path is the parts.
  class Compositions
    # `from:` is pasted only for a script that names it.
    def self.read(total, parts: nil, from: nil, **options)
      counts = Limits.read(parts, "parts:")
      fixed = !parts.nil? && !parts.is_a?(Range)
      return new(Natural.read(total), counts, read_min(fixed, **options)) if from.nil?
      raise ArgumentError, "from: takes parts:, and no min:" unless options.empty?

      ChosenParts.new(Menu.new(Natural.read(total), counts, From.read(from, total, allows_zero: fixed), rising: true))
    end

    def self.read_min(fixed, min: 1)
      min = Natural.read(min, "min:")
      raise ArgumentError, "min: 0 needs an Integer parts:" if min == 0 && !fixed

      min
    end

    def initialize(total, counts, min)
      @total = total
      @min = min
      @counts = Limits.cut(counts, [total, 1].min, min == 0 ? counts.end : total / min)
    end

    def walk(parts = nil)
      return if @counts.none?

      parts ||= fill([], @total)
      while parts
        yield parts + []
        parts = advance(parts)
      end
    end

    private

    # Appends as many least parts as fit, the last of which takes the remainder.
    def fill(parts, rest)
      count = @counts.end - parts.size
      count = rest / @min if rest < count * @min
      return parts if count == 0

      parts.fill(@min, parts.size, Check.size(count) - 1)
      parts << (rest - ((count - 1) * @min))
    end

    # Makes the last part that can grow one greater, or else lets it take all that follows.
    def advance(parts)
      rest = parts.pop
      while (part = parts.pop)
        needed = @counts.begin - parts.size - 1
        return fill(parts << (part + 1), rest - 1) if rest > [needed, 1].max * @min

        rest += part
        return parts << rest if needed < 1
      end
    end
  end
end
