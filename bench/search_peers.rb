# frozen_string_literal: true

# The recursions that a Ruby programmer would write for a search with constraints.
module Peers
  module_function

  # The greatest XOR of `scores[a][b]` over the pairs of a pairing.
  def best_pairing(scores, free = [*0...scores.size], total = 0)
    return total ^ scores[free[0]][free[1]] if free.size == 2

    first, *others = free
    others.map { best_pairing(scores, others - [_1], total ^ scores[first][_1]) }.max
  end

  # For each set partition, the XOR of its groups' sums.
  def group_xors(values, at = 0, sums = [0] * values.size, used = 0, total = 0, all = [])
    return all << total if at == values.size

    (used + 1).times do |group|
      before = sums[group]
      sums[group] += values[at]
      group_xors(values, at + 1, sums, group == used ? used + 1 : used, total ^ before ^ sums[group], all)
      sums[group] = before
    end
    all
  end

  # As `queens`, with the taken columns and the attacked diagonals as bits.
  def queens_by_bits(n, row = 0, columns = 0, attacked = 0)
    return 1 if row == n

    found = 0
    column = -1
    while (column += 1) < n
      next if columns[column] == 1

      diagonals = (1 << (row + column)) | (1 << (30 + row - column))
      found += queens_by_bits(n, row + 1, columns | (1 << column), attacked | diagonals) if attacked & diagonals == 0
    end
    found
  end

  # How many subsets of the weights from `start` on fit in `room`.
  def subsets_within(weights, room, start = 0)
    found = 1
    at = start - 1
    while (at += 1) < weights.size
      found += subsets_within(weights, room - weights[at], at + 1) if weights[at] <= room
    end
    found
  end

  # How many strings of `length` digits have no neighbours that differ by more than one.
  def smooth_digits(length, last = nil)
    return 1 if length == 0

    found = 0
    digit = -1
    while (digit += 1) < 10
      found += smooth_digits(length - 1, digit) if last.nil? || (digit - last).abs <= 1
    end
    found
  end

  def queens(n, placed = [])
    return 1 if placed.size == n

    ([*0...n] - placed).sum do |column|
      clash = placed.each_with_index.any? { |other, row| (other - column).abs == placed.size - row }
      clash ? 0 : queens(n, placed + [column])
    end
  end
end
