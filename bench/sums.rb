# frozen_string_literal: true

# The sum methods against what their user would write instead. SEED picks other data.

require_relative "sum_peers"

random = Random.new(Integer(ENV.fetch("SEED", 1)))
draw = ->(count, range) { Array.new(count) { random.rand(range) } }
amount = 1000..500_000
puts

[1000, 10_000].each do |count|
  weights = draw[count, 1..100]
  cap = weights.sum / 2
  compare "sums: :max_sum, #{count} weights up to 100", 1.0,
          bundle: 0.3, ours: -> { weights.best_subset(sum: ..cap, prefer: :max_sum) },
          peer: -> { Peers.fullest(weights, cap) }
end
few = draw[40, 1..6 * (10**7)]
compare "sums: :max_sum, 40 weights within 10**9", 5,
        bundle: 0.8, ours: -> { few.best_subset(sum: ..10**9, prefer: :max_sum) },
        peer: -> { Peers.fullest_of_few(few, 10**9) }
serials = Random.new(random.seed).then { |own| Array.new(PLAIN ? 36 : 42) { own.rand(1..10**15) } }
compare "sums: :max_sum, a few weights up to 10**15", 5,
        bundle: 0.3, ours: -> { serials.best_subset(sum: ..serials.sum / 2, prefer: :max_sum) },
        peer: -> { Peers.fullest_of_few(serials, serials.sum / 2) }

hundred = draw[100, amount]
half = hundred.sample(50, random:).sum
{ any: [2, 0.8], most: [0.25, nil], fewest: [0.25, nil] }.each do |prefer, (target, bundle)|
  compare "sums: :#{prefer}, 100 amounts, the total of half", target,
          bundle:, ours: -> { hundred.best_subset(sum: half, prefer:) }, peer: -> { Peers.any_match(hundred, half) }
end
many = draw[10_000, 1..10**9]
compare "sums: :most within a cap, 10,000 weights", 0.2,
        bundle: 0.05, ours: -> { many.best_subset(sum: ..10**12) }, peer: -> { Peers.most_within(many, 10**12) }
invoices = draw[200, amount]
payments = Array.new(5) { invoices.sample(3, random:).sum }
compare "sums: :fewest, 200 amounts, five totals of three", 10,
        bundle: 1.0, ours: -> { payments.each { invoices.best_subset(sum: _1, prefer: :fewest) } },
        peer: -> { payments.each { Peers.fewest(invoices, _1) } }

ledger = draw[120, amount]
payment = ledger.sample(4, random:).sum
compare "sums: each_subset(size: ..4), 120 amounts", 50,
        bundle: 5, ours: -> { ledger.each_subset(sum: payment, size: ..4).to_a },
        peer: -> { (0..4).flat_map { |size| ledger.combination(size).select { _1.sum == payment } } }
small = draw[24, 1..100]
compare "sums: each_subset, 24 weights up to 100", 5,
        bundle: 0.5, ours: -> { small.each_subset(sum: small.sum / 2) { |x| x } },
        peer: -> { Peers.each_match(small, small.sum / 2) { |x| x } }

huge = draw[40, 1..10**16]
compare "sums: count_subsets(size: 20), 40 weights", 8,
        bundle: 0.8, ours: -> { huge.count_subsets(sum: ..huge.sum / 2, size: 20) },
        peer: -> { Peers.count_of_size(huge, 20, huge.sum / 2) }
large = draw[40, 1..10**9]
compare "sums: count_subsets(sum: ..10**10), 40 weights", 14,
        bundle: 1.0, ours: -> { large.count_subsets(sum: ..10**10) }, peer: -> { Peers.count_subsets(large, 0, 10**10) }
items = draw[200, 1..1000].zip(draw[200, 1..1000])
room = items.sum(&:first) / 2
compare "sums: maximize:, 200 weights up to 1,000", 20,
        bundle: 0.8, ours: -> { items.best_subset(sum: ..room, by: :first, maximize: :last) },
        peer: -> { Peers.knapsack(items, room) }
return if PLAIN

{ "100 amounts" => [hundred, "%i[any most fewest].each { w.best_subset(sum: #{half}, prefer: _1) }"],
  "10,000 weights" => [draw[10_000, 1..100], "w.best_subset(sum: ..w.sum / 2, prefer: :max_sum)"] }
  .each do |label, (weights, call)|
  Harness.at_most("sums: peak memory, #{label}", 400, "MB") { Harness.peak_kilobytes("w = #{weights}; #{call}") / 1024 }
end
