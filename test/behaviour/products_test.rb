# frozen_string_literal: true

require "test_helper"

class ProductsTest < Minitest::Test
  # A source with nothing but `each_entry`, which logs its calls.
  Logged = Struct.new(:name, :log) do
    undef_method :size

    def each_entry(&)
      log << name
      [1, 2].each(&)
    end
  end

  def sized(size) = Object.new.tap { _1.define_singleton_method(:size) { size } }

  def test_every_mix_of_small_sources
    sources = [[], [7], [1, 1.0, 1], 2..3, -1...1, 5..4, 1..2.5, "a".."b", Set[1, 2], { a: 1 }]
    (0..3).flat_map { sources.repeated_permutation(_1).to_a }.each do |mix|
      next if mix.size == 3 && mix.uniq.size < 3

      # Ruby 3.2.2 crashes once 64 abandoned Fibers are inside one Hash (its bug 19589).
      chosen = mix.map(&:dup)
      expected = Brute.product(chosen.map(&:to_a))
      assert_laws expected, Combinum.product(*chosen), size: (expected.size if expected.empty? || chosen.all?(&:size))
    end
  end

  def test_a_few_more_values_or_sources_change_nothing
    lengths = [[30, 2], [31, 2], [2, 31], [32], [33], [32, 0], [2] * 8, [2] * 9, [1] * 9, [4] * 3]
    lengths.each do |shape|
      lists = shape.map { |length| Array.new(length) { "value #{_1}" } }
      [lists, shape.map { 5...5 + _1 }].each { assert_laws Brute.product(_1.map(&:to_a)), Combinum.product(*_1) }
    end
  end

  def test_to_a_goes_by_an_each_of_its_own
    [[1, 2], [*1..40]].product([Combinum, Enumerator]).each do |list, home|
      product = home.product(list, [10])
      def product.each = super { yield _1.sum }
      assert_equal list.map { _1 + 10 }, product.to_a
    end
  end

  def test_with_a_block
    items = []
    assert_nil Combinum.product(1..2, %w[a]) { |*values| items << values }
    assert_equal [[[1, "a"]], [[2, "a"]]], items
  end

  def test_ranges_across_word_edges
    [2**62, 2**63, 2**64, -(2**62), -(2**64)].each do |edge|
      assert_laws Brute.product([[*edge - 2..edge + 1], [0, 1]]), Combinum.product(edge - 2..edge + 1, 0..1)
    end
  end

  def test_far_jumps
    assert_equal [2, 2], Combinum.product(1..10**9, 1..10**9)[(10**9) + 1]
    wide = Combinum.product(%w[a b], -5..2**70, 0..1)
    assert_far_jumps wide
    assert_equal [["a", (2**64) - 6, 1], ["a", (2**64) - 5, 0]], wide[(2**65) - 1, 2].to_a
    assert_equal [["a", 2**70, 1], ["b", -5, 0]], wide[(wide.size / 2) - 1, 2].to_a
    assert_far_jumps Combinum.product(*[1..10] * 100)
  end

  def test_rank_of_what_is_no_item
    product = Combinum.product(1..2, %w[a b])
    [[0, "a"], [3, "a"], [2**64, "a"], [1.0, "a"], [1, "c"], [1], [1, "a", 1], nil].each { assert_nil product.rank(_1) }
  end

  def test_endless_sources
    assert_equal [[1, :x], [1, :y], [2, :x]], Combinum.product(1.., %i[x y]).first(3)
    assert_equal [[1, "a"], [1, "b"]], Combinum.product(1..Float::INFINITY, "a"..).first(2)
    assert_equal [1, 0], Combinum.product([1].cycle, 0..).next
    jumps = [[:count], [:to_a], [:last], [:sample], [:[], 0], [:[], 0..1], [:rank, nil]]
    [Combinum.product(1.., [1]), Combinum.product(1.., Set[1]), Combinum.product("a"..)].each do |product|
      jumps.each { |jump| assert_raises(RangeError) { product.public_send(*jump) } }
      assert_raises(RangeError) { product.reverse_each { flunk } }
      assert_raises(RangeError) { product.shard(0, of: 2) }
    end
    assert_equal [[], 0], [Combinum.product(1.., []).to_a, Combinum.product(Set[], 1..).count]
  end

  def test_a_sequence_among_the_sources_is_never_expanded
    inner = [[1, 1].each_subset[1..], [1, 1].each_set_partition, Combinum.product(Set[1, 2], [3]), [1].each_pairing]
    inner.product([[0], 1..2]).each do |items, other|
      expected = Brute.product([other.to_a, items.to_a, other.to_a])
      assert_laws expected, Combinum.product(other, items, other)
      assert_laws items.flat_map { |a| other.map { { a:, b: _1 } } }, Combinum.grid(a: items, b: other)
    end
    huge = Combinum.product((1..100).each_subset, %i[x y])
    assert_equal [2**101, [[*1..100], :y], true], [huge.count, huge.last, huge.include?([[2.0], :y])]
    [huge, Combinum.grid(a: 1..2, b: (1..50).each_split)].each { assert_far_jumps _1, rounds: 1 }
  end

  def test_sets_hashes_and_ranges_are_read_once
    product = Combinum.product(*["a".."z", Set[*1..10], (1..10).to_h { [_1, 0] }] * 4)
    assert_equal [2600**4, ["z", 10, [10, 0]] * 4, false], [product.count, product.reverse_each.first, product.empty?]
    %i[to_a drop take].zip([[], [1], [2**28]]) { |name, n| assert_raises(RangeError) { product.send(name, *n) } }
    assert_nil product.size
    endless = [Set[], {}, [1].each_pairing].map { Combinum.product(1.., _1) }
    assert_eql [[nil, true]] * 3, endless.map { [_1.first, _1.empty?] }
  end

  def test_other_sources_are_not_trusted
    ending = Combinum.product(Enumerator.produce(1) { _1 < 3 ? _1 + 1 : raise(StopIteration) }, Set[0])
    assert_equal [3, [[3, 0]], [[1, 0], [2, 0], [3, 0]]], [ending.count, ending.drop(2), ending.first(2**40)]
    assert_equal [true, 4],
                 [Combinum.product([1].cycle, [2]).include?([1, 2]), Combinum.product(1.., [0]).find_index([5, 0])]
  end

  def test_sources_are_asked_late_and_afresh
    log = []
    product = Combinum.product(Logged.new(:outer, log), [0], Logged.new(:inner, log))
    assert_nil product.size
    assert_empty log
    assert_equal [[1, 0, 1], [1, 0, 2], [2, 0, 1], [2, 0, 2]], product.to_a
    assert_equal %i[outer inner inner], log
  end

  def test_a_one_shot_source
    once = ->(values) { Enumerator.new { |yielder| yielder << values.shift until values.empty? } }
    assert_equal [[1, 5], [1, 6]], Combinum.product(1..2, once[[5, 6]]).to_a
    assert_equal 2, Combinum.product(1..2, once[[5, 6]]).count
    assert_equal [2, 6], Combinum.product(1..2, once[[5, 6]]).last
  end

  def test_an_empty_array_or_range_spares_the_other_sources
    log = []
    [[], 1..0, 1...1, 1..0.5, "b".."a", :a...:a].each do |empty|
      assert_empty Combinum.product(Logged.new(:any, log), empty).to_a
    end
    assert_empty log
  end

  def test_arrays_are_copied_when_a_pass_starts
    [[0], Set[0]].each do |other|
      list = [1, 2]
      product = Combinum.product(other, list)
      list << 3
      assert_equal([[0, 1], [0, 2], [0, 3]], product.map { |item| list.clear && item })
    end
  end

  def test_size
    { [2, 3] => 6, [nil, 0] => 0, [Float::INFINITY, 0] => 0, [2, Float::INFINITY, nil] => Float::INFINITY,
      [nil, Float::INFINITY] => nil, [2.0] => nil, [:many] => nil, [2**64, 2] => 2**65,
      [2**40, 2**22, 2**61] => 2**123, [] => 1 }.each do |sizes, size|
      assert_eql size, Combinum.product(*sizes.map { sized(_1) }).size, sizes
    end
    assert_nil Combinum.product(Object.new).size
  end

  def test_rewind_goes_first_to_last
    log = []
    sources = [1, 2].map { |name| Object.new.tap { _1.define_singleton_method(:rewind) { log << name } } }
    product = Combinum.product(sources[0], [1], sources[1])
    assert_same product, product.rewind
    assert_equal [1, 2], log
  end

  def test_many_fast_sources_need_no_stack
    assert_equal [0] * 20_000, Combinum.product(*[[0, 1]] * 10_000, *[0..1] * 10_000).first
    assert_equal 20_001, Combinum.product(*[[0]] * 10_000, Set[0], *[[0]] * 10_000).first.size
  end

  def test_errors_and_inspect
    assert_raises_matching(ArgumentError, /\Aunknown keywords: :a, :b\z/) { Combinum.product([1], a: 1, b: 2) }
    assert_raises_matching(NoMethodError, /each_entry/) { Combinum.product(1).to_a }
    assert_raises(RangeError) { Combinum.product(1..2**14, 0..2**13).to_a }
    assert_equal "#<Combinum::Product: [1..2, [0]]>", Combinum.product(1..2, [0]).inspect
    assert_equal "#<Combinum::Sequence: Combinum:product(1..2)[1...2]>", Combinum.product(1..2)[1..].inspect
  end
end
