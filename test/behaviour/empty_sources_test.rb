# frozen_string_literal: true

require "test_helper"
require "timeout"

# Only a walk shows that a source of a product is empty.
class EmptySourcesTest < Minitest::Test
  def test_with_a_size_of_zero_no_method_waits_on_an_endless_source
    endless = [1.., "a".., 1..10**18, [1].cycle, Enumerator.produce(1, &:succ), Combinum.product("a".., Set[1])]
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

  def test_a_finite_source_may_fill_an_inner_one_late
    [[], [[0]], [1..1, Set[0]]].product([[], [[0]]]) do |between, after|
      buffer = []
      fill = ->(number) { number.tap { buffer << :x if number == 1500 } }
      filling = Class.new(Array) { define_method(:each) { |&block| super() { block.call(fill.call(_1)) } } }
      [(1..2000).lazy.map(&fill), Enumerator.new { |values| 1.upto(2000) { values << fill.call(_1) } },
       filling.new([*1..2000])].each do |outer|
        buffer.clear
        assert_equal [*1500..2000], Combinum.product(outer, *between, buffer.each, *after).map(&:first)
      end
    end
  end

  def test_a_pass_gives_up_behind_plain_or_endless_sources_alone
    plain = [[1], 1..2, "a".."b", Set[1], { a: 1 }, [1].each_subset, Combinum.product([1], Set[1]), [1].cycle]
    plain.each { assert_nil Combinum.product(1.., _1, [].each).first }
    walks = 0
    empty = Enumerator.new(0) { raise StopIteration if (walks += 1) == 5000 }
    assert_raises(StopIteration) { Combinum.product(1.., [1].each, empty).first }
  end

  def test_a_deadline_that_arrives_during_size_is_not_swallowed
    deadline = Class.new(StandardError)
    calls = [->(size) { Combinum.product(1..2000, Enumerator.new(size) { nil }).to_a },
             ->(size) { Combinum.product(Enumerator.new(size) { 2000.times(&_1) }, [].each).to_a },
             ->(size) { Combinum.product(Set[1], Enumerator.new(size) { nil }).last }]
    calls.each do |call|
      walker = Thread.current
      assert_raises(deadline) { call.call(-> { Thread.new { walker.raise(deadline) }.join && 0 }) }
      assert_raises(Timeout::Error) { Timeout.timeout(0.05) { call.call(-> { sleep }) } }
      naps = [nil, 0]
      assert_raises(Timeout::Error) { Timeout.timeout(0.05, Timeout::Error) { call.call(-> { sleep(*naps.shift) }) } }
    end
  end

  def test_a_size_that_times_out_by_itself_is_unknown
    read_timeout = Class.new(Timeout::Error)
    [-> { raise read_timeout }, -> { Timeout.timeout(0.01) { sleep } }].each do |size|
      assert_equal [2, :a], Combinum.product(1..2, Enumerator.new(size) { _1 << :a }).last
    end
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
