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

  def queens(n, placed = [])
    return 1 if placed.size == n

    ([*0...n] - placed).sum do |column|
      clash = placed.each_with_index.any? { |other, row| (other - column).abs == placed.size - row }
      clash ? 0 : queens(n, placed + [column])
    end
  end
end
