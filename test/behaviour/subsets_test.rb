# frozen_string_literal: true

require "test_helper"

class SubsetsTest < Minitest::Test
  ORDERS = %i[size largest_first binary lex].freeze

  def test_every_option_on_every_small_input
    (0..5).to_a.product(ORDERS).each do |n, order|
      elements = ("a".."z").first(n)
      Brute.limits(n).product([true, false]).each do |size, empty|
        expected = Brute.within(size, Brute.subsets(elements, order)).reject { !empty && _1.empty? }
        assert_laws expected, elements.each_subset(empty, size:, order:)
        assert_equal expected, elements.powerset(empty, size:, order:)
      end
    end
  end

  def test_a_few_of_many
    [6, 9, 34, 70].product([1, 2, 0..2], %i[size largest_first]).each do |n, size, order|
      elements = Array.new(n) { "element #{_1}" }
      sizes = order == :size ? [*size] : [*size].reverse
      expected = sizes.flat_map { elements.combination(_1).to_a }
      subsets = elements.each_subset(size:, order:)
      assert_equal [expected, expected.first(5), expected[2..-2]], [subsets.to_a, subsets.first(5), subsets[2..-2].to_a]
      refilled = []
      subsets.each_in_place { refilled << _1.dup }
      assert_equal expected, refilled
    end
  end

  def test_sums_in_every_order
    random = Random.new(1)
    [0..2, -3..4, 1..30, -(2**70)..2**70].product([0, 1, 4, 6], ORDERS).each do |range, count, order|
      weights = Array.new(count) { random.rand(range) }
      low, high = Array.new(2) { weights.select { random.rand(2).zero? }.sum }.sort
      [low, low..high, ..high, low + 1..].product([nil, 1.., 2..3]).each do |sum, size|
        expected = Brute.within(size, Brute.subsets(weights, order)).select { Brute.allowed?(sum, _1.sum) }
        assert_laws expected, weights.each_subset(sum:, size:, order:)
      end
    end
  end

  def test_the_search_for_sums_on_longer_lists
    random = Random.new(2)
    [1..40, -900..2000, 1..10**9].product(ORDERS, [0, 0.002], [nil, 5..7]).each do |range, order, width, size|
      weights = Array.new(13) { random.rand(range) }
      low = weights.first(6).sum
      sum = low..low + (range.size * width)
      assert_equal weights.each_subset(size:, order:).select {
                     sum.cover?(_1.sum)
                   }, weights.powerset(sum:, size:, order:)
    end
    assert_far_jumps (1..24).each_subset(sum: 150), rounds: 1
  end

  def test_matches_are_found_without_walking_the_rest
    random = Random.new(3)
    weights = Array.new(PLAIN ? 26 : 36) { random.rand(10**15) }
    match = weights.select { random.rand(2).zero? }
    ORDERS.each { assert_equal [match], weights.each_subset(sum: match.sum, order: _1).map(&:itself) }
    prices = Array.new(300) { (random.rand(1..10**6) * 100) + 99 }
    assert_nil prices.each_subset(sum: 5 * (10**8), size: ..99).first
  end

  def test_a_walk_is_not_refused_where_a_count_is
    random = Random.new(4)
    subsets = (weights = Array.new(80) { random.rand(10**15) }).each_subset(sum: ..weights.sum / 2)
    assert_equal [[], weights.first(1)], subsets.first(2)
    assert_raises(RangeError) { subsets.size }
  end

  def test_empty_as_a_keyword
    assert_equal [[[1]], [[], [1]]], [false, true].map { [1].powerset(empty: _1) }
    assert_raises(ArgumentError) { [1].each_subset(false, empty: true) }
    assert_raises(TypeError) { [1].each_subset(empty: nil) }
  end

  def test_duplicates_repeat_and_rank_first
    [1, 2, 1.0].repeated_permutation(4).to_a.product(ORDERS, [nil, 2..3]).each do |elements, order, size|
      assert_laws Brute.within(size, Brute.subsets(elements, order)), elements.each_subset(size:, order:)
    end
  end

  def test_rank_of_what_is_no_subset
    subsets = [1, 2, 3].each_subset(size: ..2)
    [[2, 1], [1, 1], [4], [1.0], [1, 2, 3], [[1]], nil, 1, "1", Set[1]].each { assert_nil subsets.rank(_1) }
  end

  def test_far_jumps
    n = PLAIN ? 80 : 1000
    ORDERS.product([nil, 3, n - 3, 1.., 2..5, n * 2 / 5..n * 3 / 5, ..n - 2]).each do |order, size|
      assert_far_jumps (1..n).each_subset(size:, order:), rounds: 2
    end
    ORDERS.each { assert_far_jumps (1..20_000).each_subset(size: 2..3, order: _1), rounds: 2 }
    assert_equal [1, 3, 100], (1..100).each_subset(order: :binary)[(2**99) + 5]
    assert_equal 161_699, (1..100).each_subset(size: 3).rank([98, 99, 100])
  end

  def test_no_cap_on_the_number_of_elements
    assert_equal [[], [1], [2]], (1..1000).each_subset.first(3)
    assert_equal 2**1000, (1..1000).each_subset.size
    assert_equal (1..70).to_a.combination(68).to_a, (1..70).each_subset(size: 68).to_a
    assert_equal (1..70).map { (1.._1).to_a }, (1..70).each_subset(false, order: :lex).first(70)
  end

  def test_excluded_sizes_are_not_walked
    ORDERS.each { assert_equal 201, (1..200).each_subset(size: 199.., order: _1).to_a.size }
  end

  def test_huge_and_infinite_sizes
    assert_equal [], [1, 2].each_subset(size: 2**70).to_a
    assert_equal 4, [1, 2].each_subset(size: -(2**70)..2**70).size
    assert_equal [[1, 2]], [1, 2].each_subset(size: 2..Float::INFINITY).to_a
  end

  def test_powerset_of_a_set
    assert_equal Set[Set[], Set[1], Set[2], Set[1, 2]], Set[1, 2].powerset
    assert_equal Set[Set[1], Set[2]], Set[1, 2].powerset(size: 1)
    assert_equal [0, 1, 1, 2], Set.new.compare_by_identity.merge([+"a", +"a"]).powerset.map(&:size)
    assert_instance_of Array, Set[1].each_subset.first
  end

  def test_bad_arguments
    [2, nil, "true"].each { |empty| assert_raises_matching(TypeError, /empty.*size:/) { [1].each_subset(empty) } }
    ["1", 1.5, 1.0..2, "a".."b", [1]].each do |size|
      assert_raises_matching(TypeError, /size:.*Integer or a Range/) { [1].each_subset(size:) }
    end
    assert_raises_matching(ArgumentError, /order:.*:largest_first/) { [1].each_subset(order: :gray) }
    assert_raises_matching(TypeError, /order:/) { [1].powerset(order: "size") }
    assert_raises_matching(ArgumentError, /unknown keyword: :sizes/) { [1].each_subset(sizes: 1) }
    assert_raises_matching(ArgumentError, /wrong number of arguments/) { [1].each_subset(true, 1) }
  end

  def test_powerset_of_a_users_own_set
    assert_equal "[[], [1]]\n", output_of(RbConfig.ruby, "--disable-gems", "-I#{ROOT}/#{PLAIN ? "templates" : "lib"}",
                                          input: <<~RUBY)
                                            require "combinum"
                                            Object.send(:remove_const, :Set) if Object.const_defined?(:Set)
                                            class Set; include Enumerable; def each = yield(1); end
                                            p Set.new.powerset
                                          RUBY
  end
end
