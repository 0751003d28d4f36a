# frozen_string_literal: true

require_relative "limits"

module Combinum
  # Ordered sums of `total`, with a number of parts in `counts`, each at least `min`.
  class Compositions
    def initialize(total, counts, min)
      @total = total
      @min = min
      @counts = Limits.cut(counts, [total, 1].min, min == 0 ? counts.end : total / min)
    end

    def walk(parts = nil)
      parts ||= @counts.min && fill([], @total)
      while parts
        yield parts + []
        parts = advance(parts)
      end
    end

    private

    # As many least parts as fit, and the remainder.
    def fill(parts, rest)
      count = @min == 0 ? @counts.end - parts.size : [@counts.end - parts.size, rest / @min].min
      count == 0 ? parts : parts.fill(@min, parts.size, Check.size(count) - 1) << (rest - ((count - 1) * @min))
    end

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
