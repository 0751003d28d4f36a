# frozen_string_literal: true

# Each method against what its user would write instead.

ten, seventeen, eighteen, twenty = [10, 17, 18, 20].map { |size| (1..size).to_a }

compare "each_subset, 20 elements", 1.15,
        ours: -> { twenty.each_subset { |x| x } }, peer: -> { Peers.each_subset(twenty) { |x| x } }
compare_calls "each_subset, 3 elements, many calls", 1.0, "a = [1, 2, 3]", 10_000,
              ours: "a.each_subset { |x| x }", peer: "Peers.each_subset(a) { |x| x }"
compare "each_subset(order: :binary), 17", 12,
        ours: -> { seventeen.each_subset(order: :binary) { |x| x } },
        peer: -> { Peers.each_subset_by_mask(seventeen) { |x| x } }
compare "each_subset(size: 10).with_index, 20", 1.0,
        ours: -> { twenty.each_subset(size: 10).with_index { |x| x } },
        peer: -> { twenty.combination(10).with_index { |x| x } }
compare "each_subset.each_in_place, 20", 1.8,
        bundle: 0.8,
        ours: -> { twenty.each_subset.each_in_place { |x| x } }, peer: -> { Peers.each_subset(twenty) { |x| x } }
stepping = ->(items) { 100_000.times { items.next } }
compare "next on each_subset(size: 10), 20", 2.5,
        ours: -> { stepping[twenty.each_subset(size: 10)] }, peer: -> { stepping[twenty.combination(10)] }
compare "each_split, 18", 4,
        ours: -> { eighteen.each_split { |x| x } }, peer: -> { Peers.each_split(eighteen) { |x| x } }

sources = [ten] * 6
product = -> { Combinum.product(*sources) { |x| x } }
compare "product, 6 x 10, against Array#product", 1.5, ours: product, peer: -> { ten.product(*[ten] * 5) { |x| x } }
compare "product, against repeated_permutation", 1.1, ours: product, peer: -> { ten.repeated_permutation(6) { |x| x } }
if RUBYS_PRODUCT
  compare "product, against Enumerator.product", 1.5, ours: product, peer: -> { Enumerator.product(*sources) { |x| x } }
  sets = sources.map(&:to_set)
  compare "product of Sets, against Enumerator.product", 1.0,
          ours: -> { Combinum.product(*sets) { |x| x } }, peer: -> { Enumerator.product(*sets) { |x| x } }
end
compare_calls "product, 2 x 2, many calls, against Array#product", 0.9, "a = [1, 2]", 5000,
              bundle: 0.4, ours: "Combinum.product(a, a) { |x| x }", peer: "a.product(a) { |x| x }"

word = "n = 0x2d3_5a96_c3e1_7b49"
compare_calls "each_bit, 58 bits", JIT ? 0.9 : 1.1, word, 2000,
              ours: "n.each_bit { |x| x }", peer: "n.bit_length.times { n[_1] == 1 }"
compare_calls "bit_reverse, 58 bits", 15, word, 20_000, ours: "n.bit_reverse", peer: "n.to_s(2).reverse.to_i(2)"
compare_calls "bit_count, 58 bits", 12, word, 20_000, ours: "n.bit_count", peer: "n.to_s(2).count('1')"
compare_calls "bit_slice(3..17)", 1.5, word, 100_000, bundle: 0.4, ours: "n.bit_slice(3..17)", peer: "n[3..17]"
MILLION_BITS = Random.new(1).rand(1 << 1_000_000)
compare_calls "bit_slice, 32 bits from the middle of a million", RUBY_VERSION < "4" ? 10 : 0.7,
              "n = MILLION_BITS", 1000, ours: "n.bit_slice(500_000..500_031)", peer: "n[500_000..500_031]"

random = Random.new(1)
weights = Array.new(40) { random.rand((9 * (10**8))..(10**9)) }
wanted = (weights.sum / 3)..(weights.sum / 2)
some = weights.first(20)
compare "subset_sums, 20", 20, ours: -> { some.subset_sums }, peer: -> { Peers.subset_sums(some) }
compare "count_subsets, 40 weights near 10**9", 10,
        ours: -> { weights.count_subsets(sum: wanted) }, peer: -> { Peers.count_subsets(weights, *wanted.minmax) }

compare "each_set_partition, 10", 3,
        ours: -> { ten.each_set_partition { |x| x } }, peer: -> { Peers.each_set_partition(ten) { |x| x } }
twelve = (1..12).to_a
compare "each_pairing, 12", nil,
        ours: -> { 9.times { twelve.each_pairing { |x| x } } },
        peer: -> { 9.times { Peers.each_pairing(twelve) { |x| x } } }
nine = ten.first(9)
compare "each_derangement, 9", nil,
        ours: -> { nine.each_derangement { |x| x } }, peer: -> { Peers.each_derangement(nine) { |x| x } }
kinds = [1, 2, 3, 4] * 3
compare "each_distinct_permutation, 12 in four kinds", 4,
        ours: -> { kinds.each_distinct_permutation { |x| x } },
        peer: -> { Peers.each_distinct_permutation(kinds) { |x| x } }
compare "next_permutation!, 9 Integers", 4,
        ours: -> { ten.first(9).then { nil while _1.next_permutation! } },
        peer: -> { ten.first(9).then { nil while Peers.next_permutation!(_1) } }
mask = 0x55_5555_5555
compare "each_submask, 20 bits", 1.0,
        ours: -> { mask.each_submask { |x| x } }, peer: -> { Peers.each_submask(mask) { |x| x } }

def best_grouping(scores)
  best = scores.dup
  (1...scores.size).each do |mask|
    (mask & (mask - 1)).each_submask do |part|
      score = best[part] + scores[mask ^ part]
      best[mask] = score if score > best[mask]
    end
  end
  best.last
end
scores = Array.new((2**16) - 1) { random.rand(-(10**9)..10**9) }
compare "each_submask, in a loop over 2**16 masks", (0.75 if JIT),
        bundle: nil, ours: -> { best_grouping(scores) }, peer: -> { Peers.best_grouping(scores) }
