# frozen_string_literal: true

require "test_helper"

# What `step` gives without a block, as `from:`, as a receiver and as a source.
class StepsTest < Minitest::Test
  ENDLESS = [1.step, (1..).step(2), 0.step(by: -1), 1.step(Float::INFINITY), 0.5.step(by: 1r / 3), (1..) % 3].freeze

  def test_a_step_allows_the_parts_that_it_lists
    [1, 2, 5].product([1, 2, 3], [nil, 0, 4, 5, 10**30], [0, 1, 7]) do |first, step, last, total|
      listed = first.step(last, step).take_while { _1 <= total }
      %i[each_partition each_composition].each do |method|
        assert_equal total.send(method, from: listed).to_a, total.send(method, from: (first..last).step(step)).to_a
      end
    end
  end

  def test_steps_of_other_shapes
    assert_equal [[7], [4, 1, 1, 1], [1] * 7], 7.each_partition(from: (10**12).step(1, -3)).to_a
    assert_equal [[3, 1, 1], [1] * 5], 5.each_partition(from: (1...5).step(2)).to_a
    assert_equal 8, 9.each_partition(from: 1.step(Float::INFINITY, 2)).size
    assert_equal 8, 9.each_partition(from: 1.step(19r / 2, 2)).size
    assert_equal [[0, 4], [2, 2], [4, 0]], 4.each_composition(parts: 2, from: 0.step(by: 2)).to_a
    assert_equal [[]], 0.each_partition(from: -5.step(-9)).to_a
    assert_empty 6.each_partition(from: (3...3).step(1)).to_a
    with_own_each = 1.step(9).tap { _1.define_singleton_method(:each) { |&block| [3].each(&block) } }
    assert_equal [[3, 3]], 6.each_partition(from: with_own_each).to_a
  end

  def test_a_step_is_refused_for_any_part_that_a_list_would_be
    [0.step(by: 2), 9.step(by: -2), (-(10**30)..).step(7), (10**12).step(-1, -1)].each do |from|
      assert_raises(ArgumentError) { 9.each_partition(from:) }
    end
    assert_raises(TypeError) { 9.each_partition(from: 1.step(9, 0.5)) }
  end

  def test_an_endless_or_huge_step_is_refused_without_a_walk
    walks = 0
    tracer = TracePoint.new(:c_call) { walks += 1 if _1.method_id == :each && _1.self.is_a?(Enumerator) }
    [*ENDLESS, *([1.step(10**12)] unless PLAIN)].each do |steps|
      assert_raises(RangeError) { tracer.enable { steps.each_subset } }
      assert_raises(RangeError) { tracer.enable { Combinum.grid(a: [1], b: steps) } }
    end
    assert_equal 0, walks
  end

  def test_a_finite_step_is_read
    [1.step(5, 2), 1.step(2, 0.5), 1.step(2, 1r / 2), 1.step(7r / 2), 1.step(-Float::INFINITY),
     1.0.step(by: Float::INFINITY), Float::INFINITY.step, 1.step(Float::NAN)].each do |steps|
      assert_equal steps.to_a, steps.each_subset.last
    end
  end

  def test_a_product_takes_an_endless_step_as_it_does_an_endless_range
    ENDLESS.each do |steps|
      assert_equal steps.first(2).product([:a]), Combinum.product(steps, [:a]).first(2)
      assert_includes Combinum.product(steps, [:a]), [steps.first(3).last, :a]
      assert_empty Combinum.product(steps, [].each).to_a
      assert_nil Combinum.product(steps, [].each).last
      %i[last to_a count].each { |jump| assert_raises(RangeError) { Combinum.product(steps, [:a]).send(jump) } }
    end
  end
end
