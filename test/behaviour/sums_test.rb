# frozen_string_literal: true

require "test_helper"

class SumsTest < Minitest::Test
  KEYS = { most: ->(list) { -list.size }, fewest: :size.to_proc, max_sum: ->(list) { -list.sum },
           min_sum: :sum.to_proc }.freeze
  # Ranges of weights that tie often, and that straddle each word size.
  WEIGHTS = [0..3, -4..4, 1..1000, -(10**9)..10**9, 2**57..2**59, 2**61..2**63, -(2**64)..2**64, 2**120..2**126,
             -(10**60)..10**60].freeze

  def windows(sums, random)
    low, high = Array.new(2) { sums.sample(random:) }.sort
    [low, low + 1, low..high, low...high, high..low, low.., ..high, nil..nil, -Float::INFINITY..high,
     low..Float::INFINITY, Float::INFINITY.., -(10**70)..10**70, 10**70]
  end

  def assert_queries(weights, subsets, sum)
    fitting = subsets.select { Brute.allowed?(sum, weights.values_at(*_1).sum) }
    assert_equal fitting.size, weights.count_subsets(sum:), [weights, sum]
    KEYS.each do |prefer, key|
      best = fitting.each_with_index.min_by { |list, mask| [key[weights.values_at(*list)], mask] }&.first
      assert_eql best, weights.each_index.best_subset(sum:, prefer:) { weights[_1] }, [weights, sum, prefer]
    end
  end

  def test_against_brute_force
    random = Random.new(1)
    WEIGHTS.product([0, 1, 2, 5, 7, 8, 9]).each do |range, count|
      weights = Array.new(count) { random.rand(range) }
      subsets = Brute.subsets(weights.each_index.to_a, :binary)
      sums = subsets.map { weights.values_at(*_1).sum }
      assert_equal sums, weights.subset_sums
      windows(sums, random).each { assert_queries(weights, subsets, _1) }
    end
  end

  # Enough weights to pass 64 and 128 in a half. Scaling them changes the words and not the answers.
  def test_many_small_weights_against_a_knapsack_table
    random = Random.new(2)
    [126, 130, 200, 270].product([1, 2**70]).each do |count, scale|
      weights = Array.new(count) { random.rand(0..20) }
      target = weights.sum / 3
      ways, best = knapsack(weights, target)
      assert_equal ways, weights.count_subsets(sum: target * scale) { _1 * scale }
      assert_equal best, weights.each_index.best_subset(sum: target * scale) { weights[_1] * scale }
    end
  end

  def knapsack(weights, target)
    ways = [1] + ([0] * target)
    best = [[]]
    weights.each_with_index do |weight, index|
      target.downto(weight) do |sum|
        ways[sum] += ways[sum - weight]
        from = best[sum - weight]
        best[sum] = from + [index] if from && (best[sum].nil? || from.size + 1 > best[sum].size)
      end
    end
    [ways[target], best[target]]
  end

  def test_forty_large_weights
    weights = Array.new(40) { (10**9) + (2**(_1 % 20)) + (_1 / 20 * (2**21)) }
    half = weights.sum / 2
    assert_equal 2**40, weights.count_subsets(sum: ..half) + weights.count_subsets(sum: half + 1..)
    assert_equal weights.first(3), weights.best_subset(sum: 10**9..(3 * (10**9)) + 7)
  end

  def test_equal_sums_are_merged_however_large
    assert_equal (51..100).inject(:*) / (1..50).inject(:*), ([10**18] * 100).count_subsets(sum: 50 * (10**18))
    assert_equal 2**300, ([0] * 300).count_subsets(sum: 0)
  end

  def test_the_block_is_called_once_for_each_element
    %i[count_subsets best_subset].each do |query|
      seen = []
      %w[fig plum].public_send(query, sum: 4) { (seen << _1).size }
      assert_equal %w[fig plum], seen
    end
    assert_equal([0, 2, 3, 5], { a: 2, b: 3 }.subset_sums { |_, weight| weight })
  end

  def test_bad_arguments
    [1.5, 1r, "1", nil].each do |weight|
      assert_raises_matching(TypeError, /cents/) { [weight].subset_sums }
      assert_raises_matching(TypeError, /cents/) { [1].count_subsets(sum: 9..1) { weight } }
    end
    [nil, 1.5, 0..1.5, "1"].each { |sum| assert_raises_matching(TypeError, /sum:/) { [1].best_subset(sum:) } }
    assert_raises_matching(ArgumentError, /missing keyword: :sum/) { [1].count_subsets }
    assert_raises_matching(ArgumentError, /prefer:.*:fewest/) { [1].best_subset(sum: 1, prefer: :least) }
  end

  def test_the_limit
    assert_raises(RangeError) { (1..28).subset_sums }
    random = Random.new(3)
    weights = Array.new(80) { random.rand(10**15) }
    assert_raises_matching(RangeError, /80 weights/) { weights.count_subsets(sum: weights.sum / 2) }
  end
end
