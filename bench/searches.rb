# frozen_string_literal: true

# prune and backtrack against a recursion, and the jumps among limited parts.

require_relative "search_peers"

random = Random.new(1)
puts

scores = Array.new(16) { Array.new(16) { random.rand(2**30) } }
compare "searches: each_pairing.backtrack, XOR over 16", 1.5,
        bundle: 0.6, ours: -> { (0...16).each_pairing.backtrack(0) { |total, (a, b)| total ^ scores[a][b] }.max },
        peer: -> { Peers.best_pairing(scores) }
values = Array.new(12) { random.rand(10**17) }
compare "searches: each_set_partition.backtrack over 12", 1.0,
        bundle: 0.4, ours: lambda {
                             values.each_set_partition(order: :lex).backtrack(0) do |all, group|
                               all ^ group.sum
                             end.to_a
                           },
        peer: -> { Peers.group_xors(values) }
clash = proc { |*placed, last| placed.each_with_index.any? { |column, row| (column - last).abs == placed.size - row } }
compare "searches: each_distinct_permutation.prune, 10 queens", 1.0,
        bundle: 0.6, ours: -> { (0...10).each_distinct_permutation.prune(&clash).count }, peer: -> { Peers.queens(10) }

# The tightest recursions, whose steps are trivial. Under YJIT they win, so these rows have no target.
weights = Array.new(26) { 20 + (_1 * 37 % 61) }
place = proc do |attacked, column, row|
  diagonals = (1 << (row + column)) | (1 << (30 + row - column))
  attacked | diagonals if attacked & diagonals == 0
end
spend = proc { |room, weight| room - weight if weight <= room }
follow = proc { |last, digit, at| digit if at == 0 || (digit - last).abs <= 1 }
{
  "10 queens" => [(0...10).each_distinct_permutation.backtrack(0, &place), -> { Peers.queens_by_bits(10) }],
  "subsets within a budget" =>
    [weights.each_subset(order: :lex).backtrack(360, &spend), -> { Peers.subsets_within(weights, 360) }],
  "digits that step by one" => [Combinum.product(*[0..9] * 11).backtrack(0, &follow), -> { Peers.smooth_digits(11) }]
}.each do |name, (search, peer)|
  compare "searches: tight, #{name}", nil, bundle: nil, ours: -> { search.count }, peer:
end

{
  "60 in teams of five, a sample" => -> { (1..60).each_set_partition(size: 5).sample },
  "10,000 in coins, the size" => -> { 10_000.each_partition(from: [1, 5, 10, 25, 50]).size },
  "350 with 100 dice, the size" => -> { 350.each_composition(parts: 100, from: 1..6).size },
  "one permutation of 40, by pruning" => -> { (1..40).each_distinct_permutation.prune { _1.last != _1.size }.count }
}.each { |name, work| Harness.at_most("searches: #{name}", 1000, "ms") { Harness.best_times(work).first * 1000 } }
