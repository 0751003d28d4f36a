# frozen_string_literal: true

# Calls that stay in native code for many seconds, by what they spend them on. The benchmark
# measures how soon each can be stopped, and the tests check that it can.
weights = Random.new(1).then { |random| Array.new(50) { random.rand(10**12) } }
small = Array.new(3000) { (_1 % 997) + 1 }
amounts = Array.new(400) { (_1**3 % 99_991) + 1 }
nearly_round = Array.new(980) { ((_1 + 1) * 500) + (_1 % 2) }
long = Random.new(2).then { |random| Array.new(90) { random.rand(10**30) } }
LONG_CALLS = {
  "to_a" => -> { (1..26).each_subset.to_a },
  "a block written in C" => -> { (1..60).each_subset.count(nil) },
  "reverse_each" => -> { (1..60).each_subset.reverse_each(&:size) },
  "each_in_place" => -> { (1..60).each_split.each_in_place(&:size) },
  "a streamed product" => -> { Combinum.product(1.., Enumerator.new { nil }).each { |x| x } },
  "each_bit" => -> { 0.each_bit(2**60).count(nil) },
  "reading a receiver" => -> { [1].cycle.each_subset },
  "sample" => -> { (1..2000).each_subset.sample(10**5) },
  "a binomial" => -> { (1..10**6).each_subset(size: 500_000).size },
  "a jump into subsets" => -> { (1..10**6).each_subset.sample },
  "counting set partitions" => -> { (1..9000).each_set_partition.size },
  "counting derangements" => -> { (1..10**6).each_derangement.size },
  "counting pairings" => -> { (1..10**6).each_pairing.size },
  "counting permutations" => -> { (1..9000).each_distinct_permutation(8000).size },
  "counting combinations" => -> { ([*1..9000] * 3).each_distinct_combination(13_000).size },
  "counting compositions" => -> { (10**6).each_composition(min: 2).size },
  "a jump into partitions" => -> { 11_000.each_partition(parts: 99..).sample(99) },
  "a table of counts" => -> { small.count_subsets(sum: small.sum / 2) },
  "a table of values" => -> { amounts.best_subset(sum: amounts.sum / 2, maximize: ->(n) { n * n }) },
  "a bitset of sums" => -> { nearly_round.best_subset(sum: ..119_999_999, prefer: :max_sum) },
  "meeting in the middle" => -> { weights.count_subsets(sum: ..weights.sum / 2) },
  "a core problem" => -> { long.best_subset(sum: long.sum / 2, prefer: :any) },
  "a search for the first sum" => -> { long.each_subset(sum: long.sum / 2).first },
  "a search for the next sum" => -> { [long.sum / 2, *long].each_subset(sum: long.sum / 2).first(2) },
  "a jump among sums" => -> { small.first(900).each_subset(sum: 200_000).sample },
  "sorting weights" => -> { (1..10**7).best_subset(sum: ..10**9, by: :hash) },
  "backtrack" => -> { (1..60).each_pairing.backtrack(0) { 1 }.count },
  "prune" => -> { (1..60).each_subset.prune(&:empty?).count },
  "counting groups" => -> { (1..9000).each_set_partition(size: 2..).size },
  "counting coins" => -> { 15_000.each_partition(from: 2..).size },
  "counting stairs" => -> { (10**7).each_composition(from: 1..2).size },
  "dead ends among parts" => -> { (10**31).each_partition(from: long.first(20)).first },
  "subset_sums" => -> { ([2**70] * 25).subset_sums }
}.freeze
