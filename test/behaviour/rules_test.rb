# frozen_string_literal: true

require "test_helper"

# The rules that all the enumerating methods share.
class RulesTest < Minitest::Test
  CALLS = [[:each_subset], [:each_split], [:each_set_partition], [:each_pairing], [:each_derangement],
           [:each_distinct_permutation], [:each_distinct_combination, 2]].freeze

  # An Enumerable with nothing but `each`, which counts its calls.
  class Bag
    include Enumerable
    attr_reader :reads

    def initialize(*rows)
      @rows = rows
      @reads = 0
    end

    def each
      @reads += 1
      @rows.each { yield(*_1) }
    end

    def size = raise("size can't be trusted")
  end

  def test_a_block_gets_the_items_and_the_receiver_is_returned
    CALLS.product([[1, 2, 3, 4], 1..4, Set[1, 2, 3, 4]]).each do |call, receiver|
      items = []
      assert_same receiver, receiver.public_send(*call) { |*values| items.concat(values) }
      assert_equal [1, 2, 3, 4].public_send(*call).to_a, items
    end
  end

  def test_the_receiver_is_read_once_and_as_to_a_reads_it
    CALLS.each do |call|
      bag = Bag.new([1], [2, 3], [], [4])
      sequence = bag.public_send(*call)
      2.times { assert_equal [1, [2, 3], nil, 4].public_send(*call).to_a, sequence.to_a }
      assert_equal 1, bag.reads
    end
  end

  def test_other_receivers
    assert_equal [[[:a, 1]]], { a: 1 }.each_subset(false).to_a
    assert_equal [%w[a b]], ("a".."b").each_subset(size: 2).to_a
    assert_equal [[2**64, (2**64) + 1]], (2**64...(2**64) + 2).each_subset(size: 2).to_a
    assert_equal [[[1, 2]], [[1, 2]], [[]]], [1..2.5, 1...3.0, 3..1].map { _1.each_subset(order: :binary).last(1) }
    assert_equal [[2, 1]], Class.new(Array) { def each(&) = reverse_each(&) }.new([1, 2]).each_subset(size: 2).to_a
    assert_raises(TypeError) { (1.0..2.0).each_subset }
  end

  def test_later_changes_to_the_receiver_do_not_show
    CALLS.product([4, 300]).each do |call, size|
      expected = (1..size).public_send(*call).first(3)
      receiver = (1..size).to_a
      sequence = receiver.public_send(*call)
      items = []
      receiver.public_send(*call) do |item|
        receiver.fill(0).pop
        break if (items << item).size == 3
      end
      assert_equal [expected] * 2, [items, sequence.first(3)]
    end
  end

  def test_items_and_their_parts_are_new_plain_arrays
    CALLS.each do |call|
      items = Class.new(Array).new([1, 2, 3, 4]).freeze.public_send(*call).to_a
      arrays = items + items.flatten(1).grep(Array)
      assert_equal [[Array, false]], arrays.map { [_1.class, _1.frozen?] }.uniq
      assert_equal arrays.size, arrays.uniq(&:object_id).size
    end
  end

  def test_changing_an_item_leaves_the_next_ones_right
    CALLS.each do |call|
      shown = []
      (1..6).public_send(*call) do |item|
        shown << item.inspect
        item.grep(Array).each(&:clear)
        item.clear
      end
      assert_equal (1..6).public_send(*call).map(&:inspect), shown
    end
  end

  def test_every_way_out_of_a_block
    error = IOError.new
    CALLS.each do |call|
      assert_equal(:broke, (1..4).public_send(*call) { break :broke })
      assert_equal 1..4, (1..4).public_send(*call) { next :skipped }
      assert_equal :thrown, catch(:out) { (1..4).public_send(*call) { throw :out, :thrown } }
      assert_equal :returned, -> { (1..4).public_send(*call) { return :returned } }.call
      assert_same error, assert_raises(IOError) { (1..4).public_send(*call) { raise error } }
    end
  end

  def test_a_bad_argument_leaves_the_receiver_unread
    bag = Bag.new([1])
    assert_raises(TypeError) { bag.each_subset(size: "1") }
    assert_raises(TypeError) { bag.each_split(parts: "1") }
    assert_equal 0, bag.reads
  end

  def test_a_number_without_its_keyword_is_pointed_to_it
    { each_split: [1], each_set_partition: [1], each_partition: 3, each_composition: 3 }.each do |name, receiver|
      assert_raises_matching(ArgumentError, /given 1, expected 0.*use parts:/) { receiver.public_send(name, 2) }
    end
  end

  def test_a_wrong_keyword_or_weight_is_told_what_to_write
    skip "the templates keep their messages short" if PLAIN
    assert_raises_matching(ArgumentError, /keyword: :max; .* takes parts:, from:\z/) { 5.each_partition(max: 3) }
    assert_raises_matching(ArgumentError, /keywords: :a, :b; .* random:\z/) { [1].each_subset.sample(a: 1, b: 2) }
    assert_raises_matching(TypeError, /k is positional/) { [1].each_distinct_permutation(size: 2) }
    assert_raises_matching(ArgumentError, /sum:, by: and a positional k/) { [1].each_distinct_combination(size: 2) }
    [{ by: "amount" }, { by: { 1 => 2 } }, { maximize: "value" }].each do |measure|
      assert_raises_matching(TypeError, /a lambda.*to_proc/) { [1].best_subset(sum: 1, **measure) }
    end
  end

  def test_the_limit_on_ranges_and_lists
    CALLS.product([1.., 1..Float::INFINITY, "a".., 0..2**27, 1..10**30]).each do |call, range|
      assert_raises(RangeError) { range.public_send(*call) }
    end
    assert_raises_matching(RangeError, /2\*\*27/) { (1..28).powerset }
    assert_raises(RangeError) { (1..28).to_set.powerset }
    assert_raises(RangeError) { (1..29).each_split.to_a }
    assert_raises(RangeError) { (1..28).each_subset.last(2**28) }
    assert_raises(RangeError) { (1..28).each_subset.sample(2**28) }
  end
end
