# frozen_string_literal: true

require "test_helper"

class DistinctSumsTest < Minitest::Test
  def all_sizes(elements) = (0..elements.size).flat_map { Brute.distinct_combinations(elements, _1) }

  def test_against_brute_force
    random = Random.new(1)
    [0..2, -3..3, 1..4, (10**30)..(10**30) + 2].product([0, 1, 4, 7]).each do |range, count|
      elements = Array.new(count) { random.rand(range) }
      low, high = Array.new(2) { elements.select { random.rand(2).zero? }.sum }.sort
      [low, low..high, ...high, low + 1..].product([nil, 2, 1..3]).each do |sum, k|
        expected = Brute.within(k, all_sizes(elements)).select { Brute.allowed?(sum, _1.sum) }
        assert_laws expected, elements.each_distinct_combination(k, sum:)
      end
    end
  end

  def test_different_values_may_weigh_the_same
    words = %w[fig yam fig plum yam pear fig]
    expected = all_sizes(words).select { _1.sum(&:size) == 10 }
    assert_laws expected, words.each_distinct_combination(sum: 10, by: :size)
  end

  def test_by_is_asked_once_for_each_distinct_value
    asked = []
    %w[a b a a c b].each_distinct_combination(sum: 2, by: ->(word) { asked.push(word).last.size })
    assert_equal %w[a b c], asked
  end

  def test_equal_subsets_cost_nothing
    prices = ([999] * 20) + ([1999] * 12) + ([450] * 8)
    assert_equal [15_788], prices.each_distinct_combination(sum: 15_788).map(&:sum)
    coins = [1, 2, 5, 10, 20, 50, 100, 200]
    ways = coins.flat_map { [_1] * 200 }.each_distinct_combination(sum: 200)
    assert_equal 73_682, ways.size
    assert_equal [[200], [1] * 200], [ways.first, ways.last]
    assert_far_jumps ways, rounds: 1
  end

  def test_rank_of_what_is_no_item
    items = [1, 2, 2, 3].each_distinct_combination(sum: 3..5)
    [[2, 1], [1], [2, 2, 2], [1, 1, 1], [4], [3.0], nil].each { assert_nil items.rank(_1) }
  end

  def test_a_block_and_bad_arguments
    list = [1, 2, 2]
    items = []
    assert_same(list, list.each_distinct_combination(sum: 4) { items << _1 })
    assert_equal [[2, 2]], items
    assert_raises_matching(ArgumentError, /sum:/) { list.each_distinct_combination(by: :abs) }
    assert_raises_matching(ArgumentError, /colour/) { list.each_distinct_combination(colour: 1) }
    assert_raises_matching(TypeError, /by:/) { %w[a].each_distinct_combination(sum: 1) }
  end
end
