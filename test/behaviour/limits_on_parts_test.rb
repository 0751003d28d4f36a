# frozen_string_literal: true

require "test_helper"

class LimitsOnPartsTest < Minitest::Test
  SIZES = [0, 1, 2, 3, ..2, 2.., 2..3, 9].freeze
  COUNTS = [nil, 0, 2, 3, ..2, 3..].freeze
  FROM = [[], [2], [4, 2, 2], [1, 3, 5], Set[2, 3, 7], 1..2, 2.., 2...5, 1.., 5..1, 1..10**30].freeze

  def sized(size, items) = items.select { |item| item.all? { Brute.allowed?(size, _1.size) } }
  def drawn(from, items) = items.select { |item| item.all? { from.include?(_1) } }

  def test_group_sizes_and_lexicographic_order
    [0, 1, 4, 6].product([nil, *SIZES], COUNTS).each do |n, size, parts|
      expected = Brute.within(parts, sized(size, Brute.groupings([*1..n]).sort))
      assert_laws expected, (1..n).each_set_partition(parts:, size:, order: size ? nil : :lex)
    end
  end

  def test_run_lengths
    [0, 1, 5, 7].product(SIZES, COUNTS).each do |n, size, parts|
      assert_laws Brute.within(parts, sized(size, Brute.splits([*1..n]))), (1..n).each_split(parts:, size:)
    end
  end

  def test_parts_from_a_list_or_a_range
    [0, 1, 6, 7].product(FROM, COUNTS).each do |total, from, parts|
      assert_laws Brute.within(parts, drawn(from, Brute.compositions(total))), total.each_composition(parts:, from:)
      total += 4
      assert_laws Brute.within(parts, drawn(from, Brute.partitions(total))), total.each_partition(parts:, from:)
    end
  end

  def test_zero_as_a_part
    [0, 4].product([0, 1, 3], [[0], [0, 1, 3], 0..2, 0..]).each do |total, parts, from|
      expected = drawn(from, [*0..total].repeated_permutation(parts)).select { _1.sum == total }
      assert_laws expected, total.each_composition(parts:, from:)
    end
  end

  def test_known_counts_and_far_jumps
    factorial = ->(n) { (1..n).inject(1, :*) }
    assert_equal factorial[60] / (factorial[5]**12) / factorial[12], (1..60).each_set_partition(size: 5).size
    assert_equal (1..60).each_set_partition.size, (1..60).each_set_partition(order: :lex).size
    assert_equal 6**30, (30..180).sum { _1.each_composition(parts: 30, from: 1..6).size }
    [(1..60).each_set_partition(size: 5),
     (1..40).each_set_partition(size: 2..9, parts: 6..8),
     (1..90).each_split(size: 2..7),
     10_000.each_partition(from: [1, 5, 10, 25, 50]), 200.each_partition(from: 3.., parts: 5..20),
     350.each_composition(parts: 100, from: 1..6), 300.each_composition(from: [2, 7, 9])].each do
      assert_far_jumps _1,
                       rounds: 1
    end
  end

  def test_no_dead_end_is_wandered_through
    [1001.each_composition(from: [2, 4]), 100_001.each_composition(parts: 30_000, from: [1, 3, 5]),
     (1..1001).each_split(size: 2), (1..1001).each_set_partition(size: 2),
     299.each_composition(from: [*2.step(40, 2), 301]),
     199.each_composition(from: [*6.step(60, 6), 197])].each { assert_nil _1.first }
    assert_equal [*[2] * 99, 101], 299.each_composition(from: [2, 4, 101]).first
    assert_equal [[1, (10**30) - 1]], (10**30).each_composition(parts: 2, from: 1...10**30).first(1)
    assert_equal [3 * (10**11)] * 3, (9 * (10**11)).each_partition(from: [(10**11) + 1, 3 * (10**11)]).first
  end

  def test_a_short_list_is_not_refused_for_its_count
    sums = 87_539_319.each_partition(from: (1..444).map { _1**3 }, parts: 2)
    expected = [[436, 167], [423, 228], [414, 255]].map { |roots| roots.map { _1**3 } }
    assert_raises(RangeError) { sums.size }
    assert_equal [expected, expected.drop(1), expected], [sums.to_a, sums.drop(1), sums.first(2**40)]
    assert_equal expected.product([0]), Combinum.product(sums, [0]).to_a
  end

  def test_rank_of_what_is_no_item
    [[[1, 2, 3], [4]], [[2, 1], [3, 4]], [[3, 4], [1, 2]], [[1, 2]], [[1, 2], []], nil].each do |item|
      assert_nil (1..4).each_set_partition(size: 2).rank(item)
    end
    [[1, 5], [2, 2], [2, 2, 2, 2], [6], [2.0, 4],
     nil].product([6.each_partition(from: [2, 4]), 6.each_composition(from: 2..4)])
      .each do
      assert_nil _2.rank(_1)
    end
  end

  def test_bad_arguments
    %i[each_partition each_composition].each do |name|
      [[0, 1], [-1], 0..3, ..3].each { |from| assert_raises_matching(ArgumentError, /from:/) { 3.send(name, from:) } }
      [3, [1.5], 1..2.5, "1", [nil]].each { |from| assert_raises_matching(TypeError, /from:/) { 3.send(name, from:) } }
    end
    assert_raises_matching(ArgumentError, /min:/) { 3.each_composition(from: [1], min: 1) }
    assert_raises_matching(ArgumentError, /order:/) { [1].each_set_partition(order: :size) }
    %i[each_split each_set_partition].each do |name|
      assert_raises_matching(TypeError, /size:/) do
        [1].send(name, size: 1.5)
      end
    end
  end
end
