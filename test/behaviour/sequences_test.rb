# frozen_string_literal: true

require "test_helper"

class SequencesTest < Minitest::Test
  ITEMS = [[], [1], [2], [1, 2]].freeze

  def setup
    @sequence = [1, 2].each_subset
  end

  def test_it_is_an_enumerator
    assert_kind_of Enumerator, @sequence
    assert_same @sequence, @sequence.each
    assert_equal [0, 1], @sequence.lazy.map(&:size).first(2)
    assert_equal 4, @sequence.lazy.size
    assert_equal ITEMS + [5], (@sequence + [5]).to_a
    assert_equal ITEMS.zip(ITEMS), @sequence.zip(@sequence)
    assert_equal 2, @sequence.each_slice(2).size
    assert_equal [1, 2], [@sequence.count([1]), @sequence.count { _1.size == 1 }]
  end

  def test_with_index_and_with_object
    assert_equal ITEMS.each_with_index.to_a, @sequence.each_with_index.to_a
    assert_equal ITEMS.each.with_index(2**64).to_a, @sequence.with_index(2**64).to_a
    assert_equal [4, 4, 4], [@sequence.with_index, @sequence.each_with_index, @sequence.with_object(0)].map(&:size)
    assert_same(@sequence, @sequence.with_index(nil) { _1 })
    assert_same(@sequence, @sequence.each_with_index { _1 })
    assert_equal ITEMS, @sequence.with_object([]) { |item, list| list << item }
    assert_equal({ n: 4 }, @sequence.each_with_object(n: 0) { |_, tally| tally[:n] += 1 })
    assert_equal([0, 2, 3, 5], @sequence.map.with_index { |item, index| item.size + index })
  end

  def test_stepping
    assert_equal [[[]], [[]], [1]], [@sequence.peek_values, @sequence.next_values, @sequence.next]
    assert_equal ITEMS, @sequence.to_a
    assert_equal [[], [2]], [@sequence.dup.next, @sequence.next]
    assert_nil @sequence.feed(1)
    assert_raises(TypeError) { @sequence.feed(2) }
    assert_same(@sequence, loop { @sequence.next })
  end

  def test_passes_nest_and_run_in_threads
    assert_equal(ITEMS.product(ITEMS), @sequence.flat_map { |outer| @sequence.map { [outer, _1] } })
    assert_equal [ITEMS] * 3, Array.new(3) { Thread.new { @sequence.map { _1.tap { Thread.pass } } } }.map(&:value)
  end

  def test_a_frozen_sequence_steps_as_a_frozen_enumerator_does
    outcome = lambda do |items, call|
      items.freeze.public_send(*call)
      :stepped
    rescue FrozenError => e
      e.receiver.equal?(items)
    end
    [[:next], [:peek], [:rewind], [:feed, 1]].each do |call|
      assert_equal outcome[[[]].each, call], outcome[[1].each_subset, call], call
    end
    assert_equal [[1], 1], [[1].each_subset.freeze.last, [1].each_subset.freeze.rank([1])]
    assert_equal :stepped, outcome[Combinum.product([1]), [:rewind]]
  end

  def test_inspect_shows_the_call
    assert_equal "#<Combinum::Sequence: [1, 2]:each_subset>", @sequence.inspect
    assert_equal "#<Combinum::Sequence: [1, 2]:each_subset(size: 1)>", [1, 2].each_subset(size: 1).inspect
    assert_equal "#<Combinum::Sequence: 1..3:each_subset(false, order: :lex)>",
                 (1..3).each_subset(false, order: :lex).inspect
    assert_equal "#<Combinum::Sequence: [1, 2]:each_subset[2...4]>", @sequence[1..][1..].inspect
  end

  def test_bounds_are_those_of_array
    ends = [nil, *-6..6, 1.9]
    calls = ends.product(ends).flat_map { |a, b| [[a..b], [a...b]] } + ends.compact.product(ends.compact)
    calls.each { assert_eql ITEMS[*_1], @sequence[*_1]&.to_a, _1 }
    assert_equal [[1], nil, nil], [@sequence[1.9], @sequence[2**64], @sequence[-(2**64)]]
    assert_equal ITEMS, @sequence[0, 2**64].to_a
  end

  def test_bad_arguments
    [["1"], [nil], ["a".."b"], [0, nil]].each { |bounds| assert_raises(TypeError) { @sequence[*bounds] } }
    [[-1, 2], [2, 2], [0, 0]].each { |index, of| assert_raises(ArgumentError) { @sequence.shard(index, of:) } }
    assert_raises_matching(ArgumentError, /missing keyword: :of/) { @sequence.shard(0) }
    assert_raises(TypeError) { @sequence.shard(0.5, of: 2) }
    %i[last sample].each do |name|
      assert_raises(ArgumentError) { @sequence.public_send(name, -1) }
      ["1", nil].each { |n| assert_raises(TypeError) { @sequence.public_send(name, n) } }
    end
    assert_raises_matching(TypeError, /random:/) { @sequence.sample(random: 1) }
    assert_raises(RangeError) { @sequence.sample(random: Struct.new(:n) { def rand(_) = n }.new(4)) }
    assert_raises_matching(ArgumentError, /block/) { @sequence.each_in_place }
  end

  def test_what_is_known_without_walking
    all = (1..100).each_subset
    assert_equal [true, true, false, false],
                 [all.include?([*2..100]), all.member?([1.0, 100r]), all.include?([0]), all.include?(nil)]
    assert_equal [(2**100) - 1, [[*1..100]]], [all.find_index([*1..100]), all.drop((2**100) - 1)]
    assert_equal [false, true], [all.shard(1, of: 2).include?([1]), 200.each_partition.include?([1.0] * 200)]
    assert_equal [false, true], [(1..10**5).each_set_partition.empty?, [1].each_pairing.empty?]
    assert_raises_matching(RangeError, /seq\[n\.\.\]/) { all.drop(5) }
    %i[first take].each { |name| assert_raises(RangeError) { all.send(name, 10**9) } }
    %i[first take drop].each { |name| assert_raises(ArgumentError) { all.send(name, -1) } }
  end

  def test_finding_goes_by_equality_as_enumerable_does
    two = Class.new { def ==(other) = other == 2 }.new
    list = Struct.new(:to_ary) { def ==(other) = other == to_ary }.new([2])
    items = [[1.0], [2], [two], list, [1, 1], [1.0, 1], [[1], [2.0]], [[1, 1.0]], 2.0, two, { a: 1.0 }, [Float::NAN],
             "x"]
    sequences = [[1, 2].each_subset, [2, 1.0, 1].each_subset(size: 1..), [1, 1.0].each_set_partition, [1, 2].each_split,
                 [1, 1].each_set_partition, 2.each_partition, 3.each_submask, Combinum.product([2, 1.0, 1]),
                 Combinum.product(1..2), Combinum.grid(a: 0..1), [1.0, 1].each_distinct_permutation]
    (sequences + sequences.map { _1[1..] }).product(items) do |sequence, item|
      assert_eql sequence.to_a.index(item), sequence.find_index(item), [sequence, item]
    end
    assert_equal 2, @sequence.find_index { _1 == [2] }
  end

  def test_shards_of_a_huge_sequence_meet
    sequence = (1..100).each_subset
    shards = Array.new(7) { sequence.shard(_1, of: 7) }
    assert_equal 2**100, shards.sum(&:size)
    shards.each_cons(2) { |left, right| assert_equal sequence.rank(left.last) + 1, sequence.rank(right.first) }
    assert_equal [[]], sequence.shard(0, of: 2**100).to_a
  end

  def test_samples_are_uniform
    random = Random.new(5)
    [Array.new(2400) { @sequence.sample(random:) }, Array.new(2400) { @sequence.sample(2, random:) }]
      .map(&:tally).zip([4, 12]).each do |tally, outcomes|
        assert_equal outcomes, tally.size
        tally.each_value { assert_in_epsilon 2400 / outcomes, _1, 0.25 }
      end
  end

  def test_a_seed_fixes_the_sample
    digits = Combinum.product(0...10**30)
    assert_equal [Random.new(7).rand(10**30)], digits.sample(random: Random.new(7))
    random = Random.new(7)
    deck = (0...20).to_a
    20.times { |i| (j = i + random.rand(20 - i)) && (deck[i], deck[j] = deck[j], deck[i]) }
    assert_equal deck, Combinum.product(0...20).sample(20, random: Random.new(7)).flatten
  end

  def test_reverse_each_over_many_items
    sequence = (1..15).each_subset
    assert_equal sequence.to_a.reverse, sequence.reverse_each.to_a
    assert_same(@sequence, @sequence.reverse_each { _1 })
  end

  def test_each_in_place_refills_one_object
    [(1..5).each_subset, (1..5).each_split, Combinum.product(1..3, [1]), Combinum.grid(a: 1..3)].each do |sequence|
      seen = Set.new.compare_by_identity
      sequence.each_in_place { seen << _1 }
      assert_equal 1, seen.size
    end
  end

  def test_each_in_place_survives_a_block_that_spoils_the_item
    own = [:own]
    spoilers = [:clear, :freeze, :shift, ->(item) { item.fill(own) }, ->(item) { item.concat([0] * 99) },
                ->(item) { item.grep(Array).each(&:freeze) }, ->(item) { item.grep(Array).each(&:clear) }]
    sequences = [%w[a b c d e].each_subset(order: :lex), (1..5).each_split, (1..70).each_subset(size: 69),
                 Combinum.product(1..2, %w[a b]), Combinum.product(1..2, Set[1, 2])]
    sequences.product(spoilers).each do |sequence, spoiler|
      shown = []
      sequence.each_in_place { |item| (shown << item.inspect) && spoiler.to_proc.call(item) }
      assert_equal sequence.map(&:inspect), shown
    end
    assert_equal [:own], own
  end

  def test_each_in_place_leaves_copies_alone
    [30, 70].each do |n|
      copies = []
      (1..n).each_subset(size: n - 1).each_in_place { |item| copies << item.dup << item[1..] }
      assert_equal (1..n).to_a.combination(n - 1).flat_map { [_1, _1[1..]] }, copies
    end
  end
end
