# frozen_string_literal: true

# How the cost of a search's step grows with the depth, and that of a jump with the length.

# For a depth: a Sequence, and which entries to go on below. So each level has a cut, and an item is left.
searches = {
  "product" => ->(n) { [Combinum.product(*[0..2] * n), proc { |digit| digit == 2 }] },
  "grid" => ->(n) { [Combinum.grid((1..n).to_h { [_1, %i[off on]] }), proc { |(_, state)| state == :on }] },
  "subsets, size:" => ->(n) { [(0...3 * n).each_subset(size: n), proc { |x| x % 3 == 2 }] },
  "subsets, :lex" => ->(n) { [(0...3 * n).each_subset(order: :lex, size: n..), proc { |x| x % 3 == 2 }] },
  "splits" => ->(n) { [(1..3 * n).each_split, proc { |run| run.size == 3 }] },
  "splits, parts:" => ->(n) { [(1..3 * n).each_split(parts: n), proc { |run| run.size == 3 }] },
  "splits, size:" => ->(n) { [(1..4 * n).each_split(size: 2..6), proc { |run| run.size == 4 }] },
  "compositions" => ->(n) { [(3 * n).each_composition, proc { |part| part == 3 }] },
  "compositions, parts:" => ->(n) { [(3 * n).each_composition(parts: n, min: 0), proc { |part| part == 3 }] },
  "compositions, min:" => ->(n) { [(4 * n).each_composition(min: 2), proc { |part| part == 4 }] },
  "compositions, from:" => ->(n) { [(4 * n).each_composition(from: 1..6), proc { |part| part == 4 }] },
  "compositions, a list" => ->(n) { [(5 * n).each_composition(from: [2, 5, 9], parts: n), proc { |part| part == 5 }] },
  "compositions, far apart" => lambda do |n|
    [(28 * n).each_composition(from: [6, 9, 91], parts: n), proc { |part, at| part == [6, 9, 91, 6][at % 4] }]
  end,
  "partitions, from:" => ->(n) { [(2 * n).each_partition(from: 1..4), proc { |part| part == 2 }] },
  "partitions, parts:" => ->(n) { [(2 * n).each_partition(parts: n), proc { |part| part == 2 }] },
  "partitions, a list" => ->(n) { [(5 * n).each_partition(from: [2, 5, 9], parts: n), proc { |part| part == 5 }] },
  "permutations" => ->(n) { [(0...n).each_distinct_permutation, proc { |x, at| x == at ^ 1 }] },
  "permutations, k" => ->(n) { [(0...2 * n).each_distinct_permutation(n), proc { |x, at| x == at ^ 1 }] },
  "permutations, two kinds" => ->(n) { [([0, 1] * (n / 2)).each_distinct_permutation, proc { |x, at| x != at % 2 }] },
  "derangements" => ->(n) { [(0...n).each_derangement, proc { |x, at| x == at ^ 2 }] },
  "combinations, k" => ->(n) { [([*0...2 * n] * 2).each_distinct_combination(n), proc { |x, at| x == at }] },
  "pairings" => ->(n) { [(0...2 * n).each_pairing, proc { |(a, b)| b == a + 2 }] },
  "groups" => ->(n) { [(0...2 * n).each_set_partition(order: :lex), proc { |group| group.size == 2 }] },
  "groups, parts:" => ->(n) { [(0...2 * n).each_set_partition(order: :lex, parts: n), proc { _1.size == 2 }] },
  "groups, size:" => ->(n) { [(0...3 * n).each_set_partition(order: :lex, size: 2..3), proc { _1.size == 3 }] }
}

# The seconds for each call of the block, on the way to the first item.
step_time = lambda do |items, wanted|
  calls = 0
  search = items.backtrack(true) do |_, entry, at|
    calls += 1
    wanted.call(entry, at)
  end
  search.first or raise "no item is left"
  steps = calls
  Harness.best_times(-> { search.first }).first / steps
end

puts
searches.each do |name, make|
  Harness.at_most("depths: #{name}", 2, "times as long at 4,000") do
    step_time.call(*make.call(4000)) / step_time.call(*make.call(400))
  end
end

orders = (1..10_000).each_distinct_permutation
position = -> { Random.new(1).rand(orders.size) }
Harness.at_most("depths: a jump, permutations of 10,000", 1000, "ms") do
  Harness.best_times(-> { orders[position.call] }).first * 1000
end
Harness.at_most("depths: a rank, permutations of 10,000", 1000, "ms") do
  item = orders[position.call]
  Harness.best_times(-> { orders.rank(item) }).first * 1000
end
