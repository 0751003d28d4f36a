# frozen_string_literal: true

require "test_helper"

class LimitsTest < Minitest::Test
  parallelize_me!

  def assert_each_raises(error, calls, megabytes:)
    assert_survives(<<~RUBY, megabytes:, seconds: 180)
      random = Random.new(1)
      #{calls.inspect}.each do |call|
        child = fork do
          binding.eval(call)
          abort "no error from \#{call}"
        rescue #{error}
          GC.start
          check (1..3).each_subset.last == [1, 2, 3], "afterward"
        end
        check Process.wait2(child)[1].success?, call
      end
    RUBY
  end

  # The caps are far below what any of these would need.
  def test_the_limit_refuses_before_allocating
    assert_each_raises(RangeError, <<~RUBY.lines(chomp: true), megabytes: 700)
      (0..2**27).each_subset
      (1..).each_pairing
      (1..10**6).powerset
      (1..10**6).each_subset(size: 500_000).entries
      (1..10**6).each_split.to_a
      (1..10**5).each_distinct_permutation.to_a
      (1..10**4).each_distinct_permutation(5000).to_a
      (1..10**4).each_distinct_combination(5000).to_a
      (1..10**5).each_distinct_combination(50_000).size
      (1..10**5).each_distinct_permutation(50_000).size
      (1..10**6).each_derangement.to_a
      (1..10**6).each_pairing.to_a
      (1..10**4).each_set_partition.to_a
      (1..10**5).each_set_partition.sample
      100_000.each_partition.to_a
      100_000.each_partition.sample
      (10**6).each_partition.size
      (10**9).each_partition(parts: 3).size
      (10**9).each_composition.first
      (10**9).each_composition.to_a
      (10**9).each_composition(min: 2).to_a
      (2**32).each_composition.size
      (2**40).each_composition(parts: 2**39).size
      (2**28).each_composition[0]
      (2**200).each_composition(parts: 2**26).size
      ((1 << 2**27 + 1) - 1).each_submask
      (1..40).each_subset.sample(2**28)
      (1..40).each_subset.last(2**28)
      (1..40).each_subset[5, 2**28].to_a
      Combinum.product(1..2**28, Set[1]).to_a
      Combinum.product(*[0..(1 << 2**20)] * 3000).size
      Combinum.grid(a: 1..2**28).to_a
      (1..28).subset_sums
      (1..100).each_subset.first(10**9)
      (1..100).each_subset.drop(5)
      (1..10**6).each_derangement.drop(5)
      Combinum.product(*["a".."z"] * 8).to_a
      Combinum.product((1..100).each_subset, Set[1]).take(10**9)
      Combinum.product(1.., [1]).drop(1)
      (10**9).each_partition(from: [2, 3]).size
      (10**12).each_composition(from: [2, 3]).first
      (1..10**5).each_set_partition(size: 2..).size
      Array.new(60) { random.rand(10**15) }.then { _1.count_subsets(sum: _1.sum / 2) }
      Array.new(500) { random.rand(10**40) }.then { _1.best_subset(sum: _1.sum / 2) }
      1.bit_reverse(2**31 + 1)
      -1.bit_slice(0, 2**31 + 1)
      0.swap_bits(-1, 0..2**31)
      Integer.from_bits(0..2**28)
    RUBY
  end

  def test_memory_that_runs_out_below_the_limit
    assert_each_raises(NoMemoryError, <<~RUBY.lines(chomp: true), megabytes: 500)
      (1..2**27).each_subset
      (1..2**25).each_set_partition.first
      (1..2**25).each_pairing.first
      (1..27).each_subset.to_a
      (1..27).subset_sums
      (2**27).each_composition.first
      (2**27).each_partition(parts: 2**27).first
      (4 * 10**7).each_partition(parts: 3).size
      (2**31).each_composition.last
      -1.bit_reverse(2**31)
      Array.new(52) { random.rand(10**15) }.then { _1.count_subsets(sum: _1.sum / 2) }
      Array.new(40) { random.rand(10**2000) }.then { _1.count_subsets(sum: _1.sum / 2) }
      (1..10**5).each_set_partition(parts: 2..9).size
      (1..23).each_subset.to_a
      (1..22).each_split.to_a
      Combinum.product(*[1..2] * 23).to_a
      ([2**70] * 24).subset_sums
    RUBY
  end

  # Its size can't be trusted, so it takes 2**27 elements to tell.
  def test_an_endless_receiver_is_read_up_to_the_limit
    assert_each_raises(RangeError, ["[1].cycle.each_subset"], megabytes: 4096)
  end
end
