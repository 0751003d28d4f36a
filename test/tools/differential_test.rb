# frozen_string_literal: true

require "test_helper"

# The native gem and the pasted plain-Ruby definitions answer the same seeded questions, on inputs
# too large for brute force.
class DifferentialTest < Minitest::Test
  parallelize_me!

  QUESTIONS = <<~'RUBY'
    random = Random.new(2026)
    list = ->(size, kinds) { Array.new(size) { random.rand(kinds) } }
    window = ->(most) { [nil, random.rand(most), Range.new(*list[2, most].sort), random.rand(most)..].sample(random:) }
    3.times do
      [*%i[size largest_first binary lex].map { list[120, 50].each_subset(false, size: window[120], order: _1) },
       list[70, 9].each_split(parts: window[70]), (1..45).each_set_partition(parts: window[45]), (1..50).each_pairing,
       list[30, 8].each_distinct_permutation([nil, random.rand(20)].sample(random:)), (1..50).each_derangement,
       list[80, 25].each_distinct_combination(random.rand(80)), 130.each_partition(parts: window[130]),
       90.each_composition(parts: window[30], min: random.rand(1..3)), 60.each_composition(parts: 25, min: 0),
       (1..40).each_set_partition(size: 3..6, parts: window[12]), list[50, 9].each_split(size: 2..5, parts: window[25]),
       300.each_partition(from: list[6, 1..40], parts: window[60]), 90.each_composition(from: 0..6, parts: 25),
       list[18, -20..60].each_subset(sum: 100..120, order: :lex), list[40, 12].each_distinct_combination(window[40]),
       list[40, 1..9].each_distinct_combination(sum: 50..52), list[30, 1..40].each_subset(sum: 200),
       random.rand(2**150).each_submask(size: window[60]), Combinum.product(list[9, 5], 1..10**25, -3..3),
       Combinum.grid(x: 1..10**12, y: list[7, 4])].each do |items|
        picks = items.sample(2, random:)
        p items.size, picks, picks.map { items.rank(_1) }, items.first(4), items.reverse_each.first(3),
          items.shard(3, of: 7).first(20)
      end
      [list[28, 10**9], list[90, -300..700], list[22, 10**30]].product(%i[most fewest max_sum min_sum]) do |weights, prefer|
        sum = weights.sum / 3..weights.sum / 2
        p weights.count_subsets(sum:), weights.best_subset(sum:, prefer:)
      end
      a, b = list[2, -(2**900)..2**900]
      p a.bit_reverse(random.rand(999)), a.bit_slice(*list[2, -99..999]), a.swap_bits(b, Range.new(*list[2, 999])),
        a.abs.each_set_bit.to_a, a.abs.bit_count
    end
    # Long inputs, where recursion would overflow the stack.
    long = (1..20_000).to_a
    [long.each_subset(order: :largest_first), long.each_subset(order: :lex, size: 19_999), long.each_split,
     long.each_set_partition, long.each_pairing, long.each_distinct_permutation, long.each_derangement,
     long.each_distinct_combination(19_000), 20_000.each_partition(parts: 19_000), 20_000.each_composition,
     Combinum.product(*long.map { [_1, 0] })].each { |items| p items.first(3).map { [_1.size, _1.flatten.last(5)] } }
  RUBY

  def test_both_give_the_same_answers
    native = output_of(RbConfig.ruby, "-I#{ROOT}/lib", "-rcombinum", input: QUESTIONS).lines
    definitions = output_of(RbConfig.ruby, "#{ROOT}/exe/combinum", "template")
    plain = output_of(RbConfig.ruby, "--disable-gems", input: definitions + QUESTIONS).lines
    assert_operator native.size, :>, 300
    assert_equal native.size, plain.size
    native.zip(plain) { assert_equal _1, _2 }
  end
end
