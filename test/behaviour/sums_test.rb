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

  def assert_queries(weights, subsets, **question)
    fitting = subsets.select { Brute.allowed?(question[:sum], weights.values_at(*_1).sum) }
    fitting = Brute.within(question[:size], fitting)
    assert_equal fitting.size, weights.count_subsets(**question), [weights, question]
    best = ->(**goal) { weights.each_index.best_subset(**question, **goal) { weights[_1] } }
    KEYS.each do |prefer, key|
      expected = fitting.each_with_index.min_by { |list, mask| [key[weights.values_at(*list)], mask] }&.first
      assert_eql expected, best[prefer:], [weights, question, prefer]
    end
    assert_unpromised(fitting, best, [weights, question])
  end

  # Any of the equally good matches may come back.
  def assert_unpromised(fitting, best, context)
    value = ->(at) { (at * 7 % 11) - 3 }
    found = [best[prefer: :any], best[minimize: value], best[maximize: value]]
    assert_empty found - (fitting.empty? ? [nil] : fitting), context
    assert_eql fitting.map { _1.sum(&value) }.minmax, found.drop(1).map { _1&.sum(&value) }, context
  end

  def test_against_brute_force
    random = Random.new(1)
    WEIGHTS.product([0, 1, 2, 5, 7, 8, 9]).each do |range, count|
      weights = Array.new(count) { random.rand(range) }
      subsets = Brute.subsets(weights.each_index.to_a, :binary)
      sums = subsets.map { weights.values_at(*_1).sum }
      assert_equal sums, weights.subset_sums
      windows(sums, random).each do |sum|
        [nil, Brute.limits(count).sample(random:)].each { assert_queries(weights, subsets, sum:, size: _1) }
      end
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

  # Each shape goes another way. The total is that of a known subset, and a table of sums is the judge.
  def test_shapes_of_input_against_a_knapsack_table
    random = Random.new(4)
    [[30, 1..3000], [14, 1..9000], [60, 1..50], [26, 900..1000]].product([3, 9]).each do |(count, range), size|
      weights = Array.new(count) { random.rand(range) }
      ways, best = knapsack(weights, sum = weights.sample(size, random:).sum)
      assert_equal [ways, best], [weights.count_subsets(sum:), weights.each_index.best_subset(sum:) { weights[_1] }]
      found = %i[any max_sum].map { weights.best_subset(sum: sum - (_1 == :any ? 0 : 9)..sum, prefer: _1).sum }
      assert_equal [sum, sum], found
    end
  end

  def test_many_large_weights_where_the_answer_is_within_reach
    random = Random.new(5)
    weights = Array.new(100) { random.rand((9 * (10**8))..10**9) }
    assert_equal [2**100, (2**100) - 1], [0.., 1..].map { weights.count_subsets(sum: _1) }
    assert_equal (2**100) - 102, weights.count_subsets(sum: (10**9) + 1...weights.sum)
    assert_equal weights.first(1), weights.best_subset(sum: 1.., prefer: :fewest)
    three = weights.values_at(3, 50, 99)
    assert_equal [three] * 2, [weights.best_subset(sum: three.sum), *weights.each_subset(sum: three.sum)]
    amounts = weights.map { _1 % (10**7) }
    assert_equal amounts.first(50).sum, amounts.best_subset(sum: amounts.first(50).sum, prefer: :any).sum
  end

  # Large weights, of which a few pairs have the same total as another pair.
  def with_rare_ties(count, random)
    weights = Array.new(count - 8) { random.rand(10**12..10**13) }
    2.times do
      one, other, shift = Array.new(3) { random.rand(10**12..10**13) }
      weights.push(one + shift, other, one, other + shift)
    end
    weights
  end

  def test_a_rare_tie_goes_to_the_promised_match
    random = Random.new(6)
    [[24, 5], [22, 6], [19, 10], [21, 16]].each do |count, size|
      weights = with_rare_ties(count, random)
      sum = weights.values_at(-1, -2, -5, -6).sum + weights.first(size - 4).sum
      weights.shuffle!(random:)
      matches = weights.combination(size).select { _1.sum == sum }
      lowest_mask = matches.min_by { |match| match.sum { 1 << weights.index(_1) } }
      assert_operator matches.size, :>=, 4
      assert_equal [lowest_mask] * 3, [weights.best_subset(sum:, size:), weights.best_subset(sum:, prefer: :fewest),
                                       weights.best_subset(sum: ..sum + 1, prefer: :max_sum)]
      firsts = %i[binary lex size].map { weights.each_subset(sum:, size:, order: _1).first }
      assert_equal [lowest_mask, matches.first, matches.first], firsts
    end
  end

  # The first item leaves out nearly all elements, and equal weights tie.
  def test_the_first_few_of_many_skewed_weights
    random = Random.new(7)
    [[400, 3], [70, 4], [36, 5]].product([3.0..7.0, 5.0..6.0]).each do |(count, size), digits|
      weights = Array.new(count / 2) { (10**random.rand(digits)).to_i }.then { (_1 + _1).shuffle(random:) }
      sum = weights.sample(size, random:).sum
      expected = [*0...count].combination(size).find { weights.values_at(*_1).sum == sum }
      assert_equal expected, weights.each_index.each_subset(sum:, size:, by: weights.method(:at)).first
    end
  end

  def test_decimals_and_fractions_are_exact
    assert_equal [19.99, 5.01], [19.99, 5.01].best_subset(sum: 25)
    assert_equal [1, 2, 1, 1], [0.3, 0.1...0.3, 1r / 3, 0.30000000000000004].map {
                                 [0.1, 0.2, 1r / 3].count_subsets(sum: _1)
                               }
    assert_equal [3, 2, 0], [1e-20.., 1e20, Float::INFINITY].map { [1e-20, 1e20].count_subsets(sum: _1) }
    assert_eql [[0r, 1r / 2, 2r, 5r / 2], [0r, 2r]], [[0.5, 2].subset_sums, [2.0].subset_sums]
    assert_equal [2, 3], [1, 2, 3].best_subset(sum: 0.5..5.5, maximize: ->(n) { n / 10.0 })
  end

  def test_big_decimals
    require "bigdecimal"
    assert_equal 1, [BigDecimal("0.1"), 0.2].count_subsets(sum: BigDecimal("0.3")..BigDecimal("Infinity"))
    assert_raises(ArgumentError) { [BigDecimal("NaN")].subset_sums }
  rescue LoadError
    skip "this Ruby has no bigdecimal"
  end

  def test_a_sum_that_stands_for_a_number_keeps_its_fraction
    kinds = [%i[to_int to_r], %i[to_int to_f], %i[to_int]].map { Struct.new(*_1) }
    sums = kinds.zip([[2, 5r / 2], [2, 2.5], [2]]).map { |kind, values| kind.new(*values) }
    assert_equal [[2.5], [2.5], [2]], sums.map { [2, 2.5].best_subset(sum: _1) }
  end

  def test_every_way_to_name_a_weight
    hash = { a: 2, b: 3 }
    pair = ->(_, weight) { weight }
    table = { [:a, 2] => 2, [:b, 3] => 3 }
    [:last, pair, proc { |_, weight| weight }, ->(entry) { entry[1] }, table.method(:[])].each do |by|
      assert_equal [[0, 2, 3, 5]] * 2, [hash.subset_sums(by:), hash.subset_sums(&by)]
      assert_equal [[[:b, 3]]] * 2, [hash.best_subset(sum: ..3, by:, maximize: by), hash.each_subset(sum: 3, by:).first]
    end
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
    ["1", nil, 1i, [1]].each do |weight|
      assert_raises_matching(TypeError, /by:/) { [weight].subset_sums }
      assert_raises_matching(TypeError, /by:/) { [1].count_subsets(sum: 9..1) { weight } }
      assert_raises(TypeError) { [1].best_subset(sum: 1, maximize: ->(_) { weight }) }
    end
    [Float::NAN, Float::INFINITY].each { |weight| assert_raises(ArgumentError) { [weight].each_subset(sum: 1) } }
    [Float::NAN, ..Float::NAN].each { |sum| assert_raises(ArgumentError) { [1].count_subsets(sum:) } }
    [{ prefer: :most, maximize: :abs }, { maximize: :abs, minimize: :abs }].each do |goals|
      assert_raises_matching(ArgumentError, /one of prefer:/) { [1].best_subset(sum: 1, **goals) }
    end
    assert_raises_matching(ArgumentError, /by:/) { [1].subset_sums(by: :abs) { 1 } }
    assert_raises_matching(ArgumentError, /sum:/) { [1].each_subset(by: :abs) }
    ["abs", 1, false].each { |by| assert_raises_matching(TypeError, /by:/) { [1].count_subsets(sum: 1, by:) } }
    [nil, 1i, "a".."b", "1"].each { |sum| assert_raises_matching(TypeError, /sum:/) { [1].best_subset(sum:) } }
    assert_raises_matching(ArgumentError, /missing keyword: :sum/) { [1].count_subsets }
    assert_raises_matching(ArgumentError, /prefer:.*:fewest/) { [1].best_subset(sum: 1, prefer: :least) }
  end

  def test_the_limit
    assert_raises(RangeError) { (1..28).subset_sums }
    random = Random.new(3)
    weights = Array.new(80) { random.rand(10**15) }
    assert_raises_matching(RangeError, /80 weights[^;]*\z/) { weights.count_subsets(sum: weights.sum / 2) }
  end

  def test_a_refusal_of_measured_floats_shows_a_rounding_that_answers
    random = Random.new(3)
    times = Array.new(60) { random.rand(0.5..30.0) }
    question = { sum: ..times.sum / 2, prefer: :max_sum }
    message = assert_raises(RangeError) { times.best_subset(**question) }.message
    assert_match(/decimals are the cause/, message)
    refute_match(/:any|size:|first/, message)
    assert_match(/exact total then needs a Range/, message)
    by = eval(message[/by: (->.*?\})/, 1])
    assert_in_delta times.sum / 2, times.best_subset(**question, by:).sum, 0.03
  end
end
