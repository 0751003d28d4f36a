# frozen_string_literal: true

require_relative "coins"
require_relative "jumps"
require_relative "series"

module Combinum
  # A path is the parts. A row counts the ways to finish each rest, in units of the parts' common
  # factor, after a number of parts. If that number is not limited above, the last row is for all later ones.
  class Coins
    include Jumps

    def count = @counts.min ? rows.first.last : 0

    private

    def encode(item) = (item if item.is_a?(Array))
    def unit = @unit ||= [*@coins&.inject(:gcd), 1].max
    def units = @coins&.map { _1 / unit } || (@span.low / unit..@span.high / unit)
    def open? = @span.low > 0 && @counts.end >= @total / @span.low
    def next_row(rows, done) = open? ? rows[[done + 1, rows.size - 1].min] : rows[done + 1]

    def rows
      @rows ||= begin
        fewest = open? && (@counts.begin - 1) * @span.high < @total ? 0 : @counts.begin
        length = (open? ? fewest : @counts.end) + 1
        Check.size(length * (@total / unit) * (@coins || @step < 0 ? [units.size / 2, 1].max : 1))
        blank = Array.new(length) { Series.one(@total / unit).fill(_1 < fewest ? 0 : 1, 0, 1) }
        @step > 0 ? compose(blank) : units.inject(blank) { allow(_1, _2) }
      end
    end

    # A Range's terms are a sliding sum.
    def compose(rows)
      stretches = units.is_a?(Range) ? [units.minmax] : units.zip(units)
      rows.each_with_index.reverse_each do |row, done|
        after = next_row(rows, done) or next
        sum = 0
        row.each_index do |rest|
          row[rest] += (sum += stretches.sum do |low, high|
                          (rest < low ? 0 : after[rest - low]) - (rest > high ? after[rest - high - 1] : 0)
                        end)
        end
      end
      rows
    end

    def allow(rows, part)
      (rows.size - 1).downto(0) do |done|
        after = next_row(rows, done) or next
        row = rows[done]
        part.upto(row.size - 1) { row[_1] += after[_1 - part] }
      end
      rows
    end

    def forbid(rows, part, rest)
      rows.each_with_index do |row, done|
        after = next_row(rows, done) or next
        rest.downto(part) { row[_1] -= after[_1 - part] }
      end
    end

    def trace(&)
      parts = []
      rest = @total / unit
      return trace_down(rows.map(&:dup), parts, rest, &) if @step < 0

      rest -= units.find { offer(rows, parts, rest, _1, &) } || return while rest > 0 || parts.size < @counts.begin
      parts
    end

    def trace_down(rows, parts, rest, &)
      units.reverse_each do |part|
        rest -= part while offer(rows, parts, rest, part, &)
        forbid(rows, part, rest)
      end
      parts if rest == 0
    end

    def offer(rows, parts, rest, part)
      row = next_row(rows, parts.size)
      parts << (part * unit) if row && part <= rest && yield(row[rest - part], [part * unit])
    end
  end
end
