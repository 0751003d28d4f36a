# frozen_string_literal: true

require_relative "span"
require_relative "limits"

module Combinum
  # Sums whose parts come from a Range or a sorted Array: compositions, or with a `step` of -1 partitions.
  class Coins
    def initialize(total, counts, from, step)
      @total = total
      @step = step
      @coins = from.select { _1 <= total } if from.is_a?(Array)
      low, high = (@coins || Limits.cut(from, 0, total)).minmax
      @coins ||= [low] if low && low == high
      @span = Span.new(low || (total + 1), high || (total + 1))
      @counts = Limits.cut(counts, [total, 1].min, low == 0 ? counts.end : total / @span.low)
      @counts = 1..0 if @coins&.any? && !divides?
      @dead = {}
    end

    # An Array can still lead into a dead end, which is then remembered.
    def walk(parts = nil)
      return unless @counts.min

      rest = @total - (parts ||= []).sum
      alive = parts.size
      while parts
        alive = parts.size.tap { yield parts + [] } if rest == 0 && parts.size >= @counts.begin
        part = next_part(rest, parts.size, start(parts.last))
        until part
          last = parts.pop or return
          parts.size < alive ? alive = parts.size : @dead[state(rest, parts.size + 1, last)] = true
          part = next_part(rest += last, parts.size, last + @step)
        end
        rest -= (parts << part).last
      end
    end

    private

    def start(before) = @step > 0 ? @span.low : before || @span.high

    def divides?
      stride = @coins.inject(0) { _1.gcd(_2 - @span.low) }
      @total % [stride.gcd(@span.low),
                1].max == 0 && (@counts.size != 1 || (@total - (@counts.end * @span.low)) % [stride, 1].max == 0)
    end

    # All that decides what can follow.
    def state(rest, done, last)
      [rest, start(last), (done if done < @counts.begin || rest > (@counts.end - done) * @span.low)]
    end

    def next_part(rest, done, bound)
      Check.size([@counts.begin, rest / [@span.high, 1].max].max) if done == 0
      while bound && (part = in_span(rest, bound, @counts.begin - done - 1, @counts.end - done - 1))
        return part if !@coins || (listed(part) == part && !@dead[state(rest - part, done + 1, part)])

        bound = listed(part + @step)
      end
    end

    def in_span(*args) = @step > 0 ? @span.least_part(*args) : @span.greatest_part(*args)

    def listed(bound)
      @step > 0 ? @coins.bsearch { _1 >= bound } : (@falling ||= @coins.reverse).bsearch { _1 <= bound }
    end
  end
end
