# frozen_string_literal: true

require_relative "menu"
require_relative "../../counting/series"

module Combinum
  # Counts the ways to finish a Menu's sum. There is a row for each number of parts so far, with an entry
  # for each rest, in units of the parts' common factor. If the number of parts has no upper limit, the
  # last row serves for all later ones.
  class PartTable
    attr_reader :unit, :parts, :total

    def initialize(menu)
      @menu = menu
      @unit = [menu.list&.inject(:gcd) || 1, 1].max
      @parts = menu.list&.map { _1 / @unit } || (menu.span.low..menu.span.high)
      @total = menu.total / @unit
      @unlimited = menu.span.low > 0 && menu.counts.end >= menu.total / menu.span.low
      @rows = blank_rows
      menu.rising? ? allow_in_any_order : @parts.each { allow(_1) }
    end

    def count = @rows.first.last

    # The ways to go on with this part, after `done` parts that leave `rest`.
    def ways(part, rest, done)
      row = row_after(done)
      row && part <= rest ? row[rest - part] : 0
    end

    # Undoes `allow`, for the rests up to this one.
    def forbid(part, most)
      @rows.each_with_index do |row, done|
        after = row_after(done) or next
        most.downto(part) { |rest| row[rest] -= after[rest - part] }
      end
    end

    private

    def initialize_copy(_other)
      @rows = @rows.map(&:dup)
    end

    def row_after(done) = @rows[@unlimited ? [done + 1, @rows.size - 1].min : done + 1]

    def blank_rows
      counts = @menu.counts
      always_enough = @unlimited && (counts.begin - 1) * @menu.span.high < @menu.total
      fewest = always_enough ? 0 : counts.begin
      length = (@unlimited ? fewest : counts.end) + 1
      Check.size(length * @total * passes)
      Array.new(length) { |done| Series.one(@total).fill(done < fewest ? 0 : 1, 0, 1) }
    end

    def passes = @menu.list || !@menu.rising? ? [@parts.size / 2, 1].max : 1

    def allow(part)
      (@rows.size - 1).downto(0) do |done|
        after = row_after(done) or next
        row = @rows[done]
        part.upto(@total) { |rest| row[rest] += after[rest - part] }
      end
    end

    # Each run of consecutive parts adds a sliding sum of the next row.
    def allow_in_any_order
      runs = @parts.is_a?(Range) ? [@parts.minmax] : @parts.zip(@parts)
      (@rows.size - 1).downto(0) do |done|
        after = row_after(done) or next
        sum = 0
        0.upto(@total) do |rest|
          sum += runs.sum { |low, high| slide(after, rest, low, high) }
          @rows[done][rest] += sum
        end
      end
    end

    def slide(row, rest, low, high)
      entering = rest >= low ? row[rest - low] : 0
      leaving = rest > high ? row[rest - high - 1] : 0
      entering - leaving
    end
  end
end
