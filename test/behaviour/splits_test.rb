# frozen_string_literal: true

require "test_helper"

class SplitsTest < Minitest::Test
  def test_every_option_on_every_small_input
    7.times do |n|
      elements = %w[a b a a c b].first(n)
      Brute.limits(n).each { assert_laws Brute.within(_1, Brute.splits(elements)), elements.each_split(parts: _1) }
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
