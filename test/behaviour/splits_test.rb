# frozen_string_literal: true

require "test_helper"

class SplitsTest < Minitest::Test
  def test_every_option_on_every_small_input
    7.times do |n|
      elements = %w[a b a a c b].first(n)
      Brute.limits(n).each { assert_laws Brute.within(_1, Brute.splits(elements)), elements.each_split(parts: _1) }
    end
  end

  def test_long_runs_are_changed_apart
    [[*1..200], [*1..200].freeze].each do |list|
      splits = list.each_split(parts: 2)
      items = splits.to_a
      items.each_slice(2) { |runs, _| runs.each { _1.fill(0).push(0).shift } }
      expected = (1..199).map { |cut| [[*1..cut], [*cut + 1..200]] }
      assert_equal expected.each_slice(2).map { _1[1] }, items.each_slice(2).map { _1[1] }
      assert_equal [[*1..200], expected], [list, splits.to_a]
    end
  end

  def test_rank_of_what_is_no_split
    splits = [1, 2, 3].each_split(parts: ..2)
    [[[1], [3, 2]], [[1], [2]], [[1], [], [2, 3]], [[], [1, 2, 3]], [[1], [2], [3]], [1, 2, 3], [[1, 2, 3], nil], [],
     nil].each { assert_nil splits.rank(_1) }
    assert_nil [].each_split.rank([[]])
  end

  def test_far_jumps
    [nil, 3, 2..4, 30..60, 98..].each { assert_far_jumps (1..100).each_split(parts: _1) }
    assert_equal 2**299, (1..300).each_split.size
  end

  def test_bad_arguments
    assert_raises_matching(TypeError, /parts:/) { [1].each_split(parts: "2") }
    assert_raises(ArgumentError) { [1].each_split(2) }
  end
end
