# frozen_string_literal: true

require "test_helper"

class ArrangementsTest < Minitest::Test
  # Every pattern of equal and unequal elements. 1 and 1.0 differ, as in `uniq`.
  INPUTS = (0..5).flat_map { Brute.groupings((0..._1).to_a) }.map do |groups|
    Array.new(groups.sum(&:size)) { |at| ["z", 1, 1.0, nil, [2]][groups.index { _1.include?(at) }] }
  end

  # Compares by a block of its own.
  Judge = Struct.new(:name, :verdict) do
    def <=>(_other) = verdict.call
  end

  def factorial(n) = (1..n).inject(1, :*)

  def test_distinct_permutations_and_combinations
    (INPUTS + [%w[a b a c b a a], %w[a a a a b b b]]).each do |elements|
      (-1..elements.size + 1).each do |k|
        assert_laws Brute.distinct_permutations(elements, k), elements.each_distinct_permutation(k)
        assert_laws Brute.distinct_combinations(elements, k), elements.each_distinct_combination(k)
      end
      assert_equal elements.each_distinct_permutation(elements.size).to_a, elements.each_distinct_permutation.to_a
    end
  end

  def test_distinct_combinations_of_several_sizes
    [[], %w[a b a], %w[a b c a b a]].each do |elements|
      all = (0..elements.size).flat_map { Brute.distinct_combinations(elements, _1) }
      Brute.limits(elements.size).each { assert_laws Brute.within(_1, all), elements.each_distinct_combination(_1) }
      assert_equal all, elements.each_distinct_combination.to_a
    end
    assert_far_jumps ([*1..40] * 3).each_distinct_combination
  end

  def test_each_permutation_holds_every_object_once
    elements = [+"a", +"b", +"a"]
    permutations = elements.each_distinct_permutation
    [*permutations, permutations.last].each { assert_equal elements.map(&:object_id).sort, _1.map(&:object_id).sort }
  end

  def test_derangements
    8.times { assert_laws Brute.derangements(_1), (0..._1).each_derangement }
    assert_laws [[1, 2, 1], [2, 1, 1]], [1, 1, 2].each_derangement, rank: false
    assert_raises(ArgumentError) { [1, 1, 2].each_derangement.rank([2, 1, 1]) }
  end

  def test_nothing_is_filtered
    elements = ([0] * 30) + [1]
    assert_equal [31, 2], [elements.each_distinct_permutation, elements.each_distinct_combination(15)].map {
                            _1.to_a.size
                          }
    assert_equal [1, 0, 3, 2], (0...1000).each_derangement.first.first(4)
  end

  def test_rank_of_what_is_no_item
    [[1, 2, 2], [1, 1], [1, 1, 3], [1, 1, 1.0], nil].each do |item|
      assert_nil [1, 1, 2].each_distinct_permutation.rank(item)
      assert_nil [1, 1, 2].each_distinct_combination(3).rank(item)
    end
    assert_nil [1, 2].each_distinct_combination(2).rank([2, 1])
    [[1, 3, 2], [2, 1, 1], [2, 3], [2, 3, 4], nil].each { assert_nil [1, 2, 3].each_derangement.rank(_1) }
  end

  def test_known_counts
    assert_equal factorial(90) / (factorial(30)**3), ([1, 2, 3] * 30).each_distinct_permutation.size
    assert_equal factorial(60) / factorial(30), (1..60).each_distinct_permutation(30).size
    assert_equal 3**50, ([1, 2, 3] * 50).each_distinct_permutation(50).size
    assert_equal (1..100).each_subset(size: 60).size, (1..100).each_distinct_combination(60).size
    assert_equal (0..50).sum { ((-1)**_1) * factorial(50) / factorial(_1) }, (1..50).each_derangement.size
    assert_equal 0, [1].each_distinct_permutation(2**70).size
  end

  def test_far_jumps
    random = Random.new(1)
    elements = Array.new(40) { random.rand(12) }
    [nil, 39, (38 unless PLAIN), 20, 3].each { assert_far_jumps elements.each_distinct_permutation(_1), rounds: 1 }
    [3, 20, 37].each { assert_far_jumps elements.each_distinct_combination(_1) }
    assert_far_jumps (1..60).each_derangement
    position = 10**24
    pool = (1..25).to_a
    expected = 24.downto(0).map { pool.delete_at(position / factorial(_1) % (_1 + 1)) }
    assert_equal expected, (1..25).each_distinct_permutation[position]
  end

  def test_bad_arguments
    ["2", 1.5].each { |k| assert_raises_matching(TypeError, /\Ak /) { [1].each_distinct_permutation(k) } }
    assert_raises(TypeError) { [1].each_distinct_combination(1.5) }
    assert_raises(IOError) { [Object.new.tap { def _1.hash = raise(IOError) }].each_distinct_permutation }
  end

  def test_neighbouring_permutations
    [[], [1], [1, 2, 2, 3, 3], %w[a b b c], [1.5, 2, 2**70], (1..5).to_a].each do |elements|
      all = elements.permutation.uniq.sort
      [[:next_permutation!, all], [:prev_permutation!, all.reverse]].each do |name, order|
        list = order.first.dup
        assert_equal(order.drop(1), order.drop(1).map { list.public_send(name).dup })
        assert_nil list.public_send(name)
        assert_equal order.last, list
      end
    end
  end

  def test_a_step_changes_the_receiver_alone
    original = (1..50).to_a
    copy = original[0..]
    assert_same copy, copy.next_permutation!
    assert_equal (1..50).to_a, original
    [[1, 2], [2, 1]].each { |list| assert_raises(FrozenError) { list.freeze.next_permutation! } }
  end

  def test_a_failing_comparison_leaves_the_array_unchanged
    calls = 0
    judges = Array.new(4) { Judge.new(_1, -> { [1, -1][(calls += 1) - 1] || raise(IOError) }) }
    assert_raises(IOError) { judges.next_permutation! }
    assert_equal [0, 1, 2, 3], judges.map(&:name)
    [[1, "a"], [1.0, Float::NAN]].each { |list| assert_raises(ArgumentError) { list.prev_permutation! } }
  end

  def test_a_comparison_that_changes_the_array
    { pop: [RuntimeError, [0, 1]], freeze: [FrozenError, [0, 1, 2]] }.each do |change, (error, names)|
      judges = Array.new(3) { Judge.new(_1, -> { judges.public_send(change) && -1 }) }
      assert_raises(error) { judges.next_permutation! }
      assert_equal names, judges.map(&:name)
    end
  end

  def test_a_jump_to_either_side_of_a_change_of_first_element
    list = [*0...40]
    orders = list.each_distinct_permutation
    1.upto(39) do |first|
      position = first * (1..39).inject(:*)
      assert_equal [first, *list - [first]], orders[position]
      assert_equal [first - 1, *list.reverse - [first - 1]], orders[position - 1]
    end
  end

  def test_a_far_jump_among_the_orders_of_a_long_list
    list = Array.new(600) { _1 * _1 % 401 }
    [nil, 599].each do |k|
      orders = list.each_distinct_permutation(k)
      position = orders.size * 5 / 7
      assert_equal position, orders.rank(orders[position])
      assert_equal [orders[position], orders[position + 1]], orders[position - 1, 3].to_a.drop(1)
    end
  end
end
