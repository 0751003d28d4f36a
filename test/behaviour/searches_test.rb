# frozen_string_literal: true

require "test_helper"

# What `prune` and `backtrack` promise beyond the law in test/support/laws.rb.
class SearchesTest < Minitest::Test
  def test_what_lies_below_a_cut_is_never_walked
    [(1..40).each_distinct_permutation, (1..40).each_derangement, (1..40).each_pairing, (1..40).each_split,
     (1..40).each_subset(size: 20), (1..40).each_distinct_combination(20), (1..40).each_subset(sum: 400, size: 20),
     (1..24).each_set_partition(size: 3), 150.each_partition, 40.each_composition(from: 1..6),
     Combinum.product(*[0..9] * 30)].each do |sequence|
      [sequence, sequence.shard(1, of: 3)].each do |items|
        first = items.first
        assert_equal [first], items.prune { _1 != first.first(_1.size) }.to_a
      end
    end
  end

  def test_the_block_runs_about_once_for_each_node
    [(1..7).each_distinct_permutation, (1..10).each_pairing, (1..9).each_split, (1..7).each_set_partition(order: :lex),
     20.each_partition, (1..9).each_subset(order: :lex), Combinum.product(*[0..2] * 6)].each do |items|
      calls = 0
      items.backtrack(0) { calls += 1 }.count
      assert_in_epsilon items.flat_map { |item| (1..item.size).map { item.first(_1) } }.uniq.size, calls, 0.1
    end
  end

  def test_a_new_size_keeps_the_states_that_it_shares_with_the_last
    skip "the templates start each size afresh" if PLAIN
    coins = [5] * 500
    [coins.each_distinct_combination, coins.each_distinct_combination(sum: 0..)].each do |items|
      [items, items[100..400]].each do |part|
        calls = 0
        totals = part.backtrack(0) { |total, coin| (calls += 1) && (total + coin) }.to_a
        assert_equal [part.map(&:sum), part.last.size], [totals, calls]
      end
    end
  end

  def test_a_cut_at_each_level_among_parts_that_lie_far_apart
    item = [6, 9, 91] * (PLAIN ? 10 : 2000)
    items = item.sum.each_composition(from: [6, 9, 91], parts: item.size)
    assert_equal [item.size], items.backtrack(0) { |depth, part| depth + 1 if part == item[depth] }.to_a
  end

  def test_the_result_is_an_enumerator_without_a_size_that_does_nothing_yet
    [[1].each_subset.prune { flunk }, [1].each_subset.backtrack(0) { flunk }].each do |search|
      assert_equal [Enumerator, nil], [search.class, search.size]
    end
    assert_equal [[], [1]], (1..100).each_subset.prune { false }.then { [_1.next, _1.next] }
  end

  def test_states
    assert_equal [nil, { a: 1 }], ([nil, { a: 1 }].flat_map { |state| [].each_split.backtrack(state) { flunk }.to_a })
    assert_equal [[[nil, 7, 0], 8, 1]], Combinum.product([7], [8]).backtrack(nil) { |*all| all }.to_a
    assert_equal [2], [1, 2, 3].each_subset(size: 1).backtrack(0) { |_, n| { 1 => false, 2 => 2 }[n] }.to_a
  end

  def test_backtrack_takes_what_inject_takes
    subsets = [1, 2].each_subset
    sum = Module.new { def self.of(a, b) = a + b }.method(:of)
    [:+, ->(a, b) { a + b }, ->(a, b = 0) { a + b }, sum].each do |step|
      assert_equal [0, 1, 2, 3], subsets.backtrack(0, &step).to_a
    end
    [->(a, b, index) { a + b + index }, ->(*all) { all.sum }, ->(a, *others) { a + others.sum },
     ->(a, b, index = 9) { a + b + index }].each { assert_equal [0, 1, 2, 4], subsets.backtrack(0, &_1).to_a }
  end

  def test_inspect_shows_the_call
    items = [1].each_subset(order: :lex)
    assert_equal "#<Enumerator: #{items.inspect}:prune>", items.prune { false }.inspect
    assert_equal "#<Enumerator: #{items.inspect}:backtrack(7)>", items.backtrack(7) { 1 }.inspect
  end

  def test_entries_that_are_made_are_frozen_and_items_are_new
    [[+"a", +"b"].each_split, [+"a", +"b"].each_pairing, [+"a"].each_set_partition(order: :lex)].each do |items|
      assert_equal [[true, false]], items.backtrack(0) { |_, entry| [entry.frozen?, entry[0].frozen?] }.uniq
      pruned = items.prune { _1.clear && false }.to_a
      assert_equal [items.to_a, [false]], [pruned, [*pruned, *pruned.flatten(1)].map(&:frozen?).uniq]
    end
  end

  def test_a_grids_prefix_is_a_hash
    seen = []
    grid = Combinum.grid(a: [1], b: [2])
    grid.prune { (seen << _1) && nil }.to_a
    assert_equal [[{ a: 1 }, { a: 1, b: 2 }], [[:b, 2]]], [seen, grid.backtrack(0) { |_, pair| pair }.to_a]
  end

  def test_depth_is_not_bounded_by_the_stack
    long = [*1..(PLAIN ? 4000 : 20_000)]
    [long.each_split, long.each_distinct_permutation, long.each_pairing, Combinum.product(*long.map do
                                                                                            [_1]
                                                                                          end)].each do |items|
      assert_equal items.first.size, Fiber.new { items.backtrack(0) { |depth, _| depth + 1 }.first }.resume
    end
  end

  # It would take minutes if each step made a whole item.
  def test_a_cut_at_each_of_very_many_levels
    depth = 100_000
    assert_equal [depth], (2 * depth).each_composition.backtrack(0) { |parts, part| parts + 1 if part == 2 }.first(1)
    runs = (1..2 * depth).each_split(size: ..3)
    assert_equal [depth], runs.backtrack(0) { |pairs, run| pairs + 1 if run.size == 2 }.to_a
  end

  def test_what_is_refused
    [5.each_submask, [1].each_subset(order: :binary), [1].each_set_partition[0..]].each do |items|
      assert_raises_matching(ArgumentError, /order: :lex/) { items.backtrack(0) { 1 } }
    end
    [[:prune], [:backtrack, 0]].each do |call|
      assert_raises_matching(ArgumentError, /block/) do
        [1].each_split.send(*call)
      end
    end
    assert_raises(RangeError) { Combinum.product(1..).prune { false }.first }
  end
end
