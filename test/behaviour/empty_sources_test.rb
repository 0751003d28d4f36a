# frozen_string_literal: true

require "test_helper"

# Only a walk shows that a source of a product is empty.
class EmptySourcesTest < Minitest::Test
  def test_with_a_size_of_zero_no_method_waits_on_an_endless_source
    endless = [1.., "a".., 1..10**18, [1].cycle, Enumerator.new { |values| loop { values << 1 } }]
    empty = [1.upto(0), [].each, Combinum.product([]), Combinum.product(1..2, [].each)]
    endless.product(empty).flat_map { [_1, _1.reverse] }.each do |sources|
      product = Combinum.product(*sources)
      assert_equal [0, 0, true, false, false],
                   [product.size, product.count, product.empty?, product.any?, product.include?([1, 1])]
      assert_equal [nil] * 6, [product.first, product.last, product[0], product.sample, product.find_index([1, 1]),
                               product.rank([1, 1])]
      assert_equal [[]] * 8, [product.to_a, product.first(2), product.drop(1), product.map(&:itself), product.lazy.to_a,
                              product.with_index.to_a, product.reverse_each.to_a, product.prune { false }.to_a]
      assert_raises(StopIteration) { product.next }
      assert_same(product, product.each_in_place { flunk })
      assert_nil Combinum.product(*sources) { flunk }
    end
  end

  def test_a_size_of_zero_loses_no_item
    late = Enumerator.new(0) { _1 << :a }
    assert_equal [[1, :a], [2, :a]], Combinum.product(Set[1, 2], late).to_a
    assert_equal 5000, Combinum.product(1..5000, late).count
    assert_equal [["c", :a], ["zzz", :a]], ["a".."c", "a".."zzz"].map { Combinum.product(_1, late).last }
    assert_raises(RangeError) { Combinum.product(1.., late).last }
  end

  def test_an_outer_source_may_fill_an_inner_one
    buffer = []
    outer = Enumerator.new { |values| [1, 2].each { values << buffer.replace([-_1]).size } }
    product = Combinum.product(outer, Enumerator.new(-> { buffer.size }) { |values| buffer.each { values << _1 } })
    assert_equal [[1, -1], [1, -2]], product.to_a
    buffer.clear
    assert_equal [1, -1], product.last
    buffer.clear
    assert_equal ["zzz", 1, -1], Combinum.product("a".."zzz", outer, buffer.each).last
  end

  def test_a_pass_asks_for_a_size_after_a_thousand_empty_walks
    %i[each map each_in_place].product([[], [[0]]]) do |method, after|
      log = []
      empty = Enumerator.new(-> { 0.tap { log << :size } }) { log << :each }
      Combinum.product(1.., empty, *after).public_send(method) { flunk }
      assert_equal ([:each] * 1000) + [:size], log
    end
  end

  def test_a_source_that_has_yielded_never_ends_a_pass
    walks = 0
    rare = Enumerator.new(-> { flunk }) { |values| values << walks if (walks += 1) % 1500 == 1 }
    [[], [[0]]].each do |after|
      walks = 0
      assert_equal [1, 1501, 3001], Combinum.product(1.., rare, *after).first(3).map(&:first)
    end
  end

  def test_size_is_not_asked_where_a_walk_would_soon_end
    pipe = Enumerator.new(-> { flunk }) { |lines| lines << "a" }
    assert_equal ["a", 1], Combinum.product(pipe, 1..).first
    assert_equal [[1, "a"]], Combinum.product(Set[1], pipe).map(&:itself)
    assert_equal [2, "a"], Combinum.product(1..2, pipe).last
    assert_equal [1, 1], Combinum.product(1.., 200_000.each_partition.lazy.map(&:size)).first
  end

  def test_a_size_that_raises_tells_nothing
    [IOError, NotImplementedError].each do |error|
      assert_empty Combinum.product(1..1500, Enumerator.new(-> { raise error }) { nil }).to_a
    end
    assert_equal [1499, 1], Combinum.product(1500.times, Enumerator.new(-> { raise IOError }) { _1 << 1 }).last
  end

  def test_a_source_may_yield_from_another_thread_or_fiber
    [->(&work) { Thread.new(&work).join }, ->(&work) { Fiber.new(&work).resume }].each do |elsewhere|
      product = Combinum.product(Enumerator.new { |values| elsewhere.call { 1500.times { values << _1 } } }, [].each)
      assert_equal [[], nil], [product.to_a, product.last]
    end
  end

  def test_a_jump_reads_each_source_once
    log = []
    sources = [1500, 2].map { |length| Enumerator.new(0) { |values| (log << length) && length.times { values << _1 } } }
    assert_equal [[1499, 1], [1500, 2]], [Combinum.product(*sources).last, log]
    assert_nil Combinum.product(200_000.each_partition, [].each).last
    assert_nil Combinum.product((1..).lazy.select { _1 < 2 }, [].each).last
    assert_raises(RangeError) { Combinum.product("a".., [1].cycle).last }
  end
end
