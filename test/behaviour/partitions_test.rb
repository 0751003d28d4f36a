# frozen_string_literal: true

require "test_helper"

class PartitionsTest < Minitest::Test
  def choose(n, k) = (n - k + 1..n).inject(1, :*) / (1..k).inject(1, :*)

  def test_set_partitions
    7.times do |n|
      elements = ("a".."z").first(n)
      all = Brute.groupings(elements)
      Brute.limits(n).each { assert_laws Brute.within(_1, all), elements.each_set_partition(parts: _1) }
    end
  end

  def test_pairings
    9.times { assert_laws Brute.pairings(_1), (0..._1).each_pairing }
  end

  def test_duplicates_repeat_and_refuse_to_rank
    assert_laws Brute.groupings([1, 2, 1]), [1, 2, 1].each_set_partition, rank: false
    assert_laws [[[1, 1], [1, 2]], [[1, 1], [1, 2]], [[1, 2], [1, 1]]], [1, 1, 1, 2].each_pairing, rank: false
    [[1, 1].each_set_partition, [1, 1].each_pairing].product([[[1, 1]], nil]).each do |sequence, item|
      assert_raises(ArgumentError) { sequence.rank(item) }
    end
  end

  def test_rank_of_what_is_no_grouping
    wrong = [[[2, 1], [3, 4]], [[3, 4], [1, 2]], [[1, 2]], [[1, 2], [2, 3]], [[1, 2], [3, 5]], [[1, 2], [], [3, 4]],
             [[1, 2], [3, 4], [3, 4]], [[1, 2], 3], [[1], [2], [3], [4]], [], nil]
    [(1..4).each_set_partition(parts: ..3), (1..4).each_pairing].product(wrong).each { assert_nil _1.rank(_2) }
    assert_nil (1..3).each_pairing.rank([[1, 2], [3]])
  end

  def test_integer_partitions
    [*0..7, 11].each do |total|
      all = Brute.partitions(total)
      Brute.limits(total).each { assert_laws Brute.within(_1, all), total.each_partition(parts: _1) }
    end
  end

  def test_compositions
    [*0..6, 9].product([1, 2, 3]).each do |total, min|
      next if total == 9 && min == 1

      all = Brute.compositions(total).select { |parts| parts.all? { _1 >= min } }
      Brute.limits(total).each { assert_laws Brute.within(_1, all), total.each_composition(parts: _1, min:) }
    end
    assert_laws Brute.compositions(14).select { _1.min >= 2 }, 14.each_composition(min: 2)
  end

  def test_compositions_with_zeros
    (0..4).to_a.product([*-1..5]).each do |total, parts|
      assert_laws (0..total).to_a.repeated_permutation(parts).select { _1.sum == total }.sort,
                  total.each_composition(parts:, min: 0)
    end
  end

  def test_rank_of_what_is_no_sum
    wrong = [[4, 0], [0, 4], [5, -1], [3], [2.0, 2], [1, 1, 1, 1], [2**64, 4], [(2**64) + 4], [], nil, 4]
    [4.each_partition(parts: ..3), 4.each_composition(parts: ..3)].product(wrong).each { assert_nil _1.rank(_2) }
    assert_nil 4.each_partition.rank([1, 3])
    assert_nil 4.each_composition(min: 2).rank([1, 3])
  end

  def test_known_counts
    bell_row = (1..59).inject([1]) { |row, _| row.inject([row.last]) { |sums, above| sums << (sums.last + above) } }
    assert_equal bell_row.last, (1..60).each_set_partition.size
    assert_equal [(2**199) - 1, choose(200, 2)], [2, 199].map { (1..200).each_set_partition(parts: _1).size }
    assert_equal (1..99).step(2).inject(:*), (1..100).each_pairing.size
    assert_equal 24_061_467_864_032_622_473_692_149_727_991, 1000.each_partition.size
    assert_equal 1000.each_partition.size, [..30, 31..600, 601..].sum { 1000.each_partition(parts: _1).size }
    assert_equal (((10**5)**2) / 12r).round, (10**5).each_partition(parts: 3).size
    assert_equal 2**499, 500.each_composition.size
    assert_equal (1..298).inject([0, 1]) { |(a, b), _| [b, a + b] }.last, 300.each_composition(min: 2).size
    assert_equal choose(149, 49), 100.each_composition(parts: 50, min: 0).size
  end

  def test_far_jumps
    [nil, 3, 5..20, 57..].each { assert_far_jumps (1..60).each_set_partition(parts: _1) }
    [nil, 3, ..2, 10..40, 190..].each { assert_far_jumps 200.each_partition(parts: _1), rounds: 2 }
    [{}, { parts: 5..9 }, { min: 3 }, { min: 4, parts: 3..9 }, { min: 0, parts: 40 }].each do |options|
      assert_far_jumps 90.each_composition(**options)
    end
    assert_far_jumps (1..60).each_pairing
    assert_far_jumps 2000.each_partition(parts: 2..3), rounds: 1
    assert_equal 500, 500.each_partition.sample.sum
  end

  def test_huge_totals
    [2**62, (2**64) - 1, 2**64, 10**30].each do |total|
      assert_equal [[total], [total - 1, 1], [total - 2, 2], [total - 2, 1, 1]], total.each_partition.first(4)
      assert_equal [[[total]], total / 2], [total.each_partition(parts: 1).to_a, total.each_partition(parts: 2).size]
      assert_far_jumps total.each_partition(parts: ..2), rounds: 1
      assert_equal choose(total - 1, 2), total.each_composition(parts: 3).size
      assert_far_jumps total.each_composition(parts: 3), rounds: 1
      assert_far_jumps total.each_composition(parts: 2..3, min: total / 5), rounds: 1
      assert_empty total.each_composition(parts: total + 1).to_a
    end
  end

  def test_the_limit
    [(10**12).each_partition, (10**12).each_composition, (10**12).each_composition(min: 2), (10**30).each_composition,
     (1..10**5).each_set_partition].each do |sequence|
      assert_raises(RangeError) { sequence.size }
      assert_raises(RangeError) { sequence.to_a }
    end
    [(10**12).each_composition, (10**12).each_partition(parts: 10**11), 1.each_composition(parts: 2**70, min: 0)]
      .each { |sequence| assert_raises(RangeError) { sequence.first } }
    assert_equal [[1] * 100_000], (1..100_000).map { 1 }.each_set_partition.first
  end

  def test_bad_arguments
    %i[each_partition each_composition].each do |name|
      assert_raises(ArgumentError) { -1.public_send(name) }
      assert_raises_matching(TypeError, /parts:/) { 3.public_send(name, parts: 1.5) }
      assert_equal(3, 3.public_send(name) { _1 })
    end
    assert_raises_matching(ArgumentError, /min:/) { 3.each_composition(min: -1) }
    assert_raises_matching(TypeError, /min:/) { 3.each_composition(min: nil) }
    [nil, 2..2].each { |parts| assert_raises_matching(ArgumentError, /parts:/) { 3.each_composition(parts:, min: 0) } }
  end
end
