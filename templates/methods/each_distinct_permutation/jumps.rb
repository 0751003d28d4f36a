# frozen_string_literal: true

require_relative "."
require_relative "../../shared/jumps"
require_relative "../../shared/kind_jumps"
require_relative "../../shared/count"
require_relative "../../shared/series"

module Combinum
  # A path is the positions among the kinds. A row counts the arrangements of each length.
  class Permutations
    include Jumps

    def repeats?(_item) = false

    def count
      return 0 unless @k.between?(0, size = @kinds.list.size)

      @count ||= full? ? Count.falling(size, size) / @kinds.sizes.inject(1) { _1 * Count.falling(_2, _2) } : ways.last
    end

    private

    def elements = @kinds.list

    def encode(item) = @kinds.places(item)

    # With one element left over, the rest decide which.
    def full? = @k + 1 >= @kinds.list.size

    def ways
      largest, *others = @kinds.sizes.sort.reverse
      Check.size(others.sum { [_1, @k].min } * @k)
      @ways ||= others.inject(Series.one(@k).fill(1, 0..[largest, @k].min)) do |row, size|
        Array.new(@k + 1) { row[_1] + mixed(row, _1, size) }
      end
    end

    # The arrangements of `length` that mix one to `size` members of one more kind into those of `row`.
    def mixed(row, length, size)
      placings = 1
      (1..[size, length].min).sum { |used| (placings = placings * (length - used + 1) / used) * row[length - used] }
    end

    # `row` with one member less in a kind of `size`.
    def reduced(row, size)
      others = row.first([row.size - size, 0].max).each_with_object([]) { _2 << (_1 - mixed(_2, _2.size, size)) }
      placings = 1
      row.each_with_index.map do |all, length|
        placings = placings * length / (length - size) if length > size
        length < size ? all : all - (placings * others[length - size])
      end
    end

    # The row that follows, by how many members the chosen kind had left.
    def sequels(row, pool)
      Hash.new { |known, left| known[left] = full? ? [row[0] * left / pool] : reduced(row[..-2], left) }
    end

    def trace
      unused = @kinds.starts.each_cons(2).map { [*_1..._2] }
      row = full? ? [count] : ways
      Array.new(@k) do |slot|
        after = sequels(row, @kinds.list.size - slot)
        members = unused.find { !_1.empty? && yield(after[_1.size].last, _1.first(1)) } or break
        row = after[members.size]
        members.shift
      end
    end
  end
end
