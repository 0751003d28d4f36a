# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/natural"
require_relative "../shared/limits"

module Combinum
  class Partitions
    def initialize(total, parts: nil)
      @total = Check.natural(total)
      @counts = Limits.cut(Limits.read(parts, "parts:"), [total, 1].min, total)
    end

    def walk(parts = nil)
      parts ||= @counts.min && Check.size(@counts.min) && fill([], @total, @total)
      while parts
        yield parts + []
        parts = advance(parts)
      end
    end

    private

    # Parts as near `largest` as leaves 1 for each of those still needed.
    def fill(parts, rest, largest)
      while rest > 0
        part = [largest, rest, rest - @counts.begin + parts.size + 1].min
        return parts.fill(1, parts.size, Check.size(rest)) if part == 1

        parts << part
        rest -= part
      end
      parts
    end

    def advance(parts)
      rest = 0
      while (part = parts.pop)
        rest += part
        return fill(parts, rest, part - 1) if part > 1 && rest <= (part - 1) * (@counts.end - parts.size)
      end
    end
  end

  add Integer do
    def each_partition(**options, &) = Family.run(Partitions, self, :each_partition, **options, &)
  end
end
