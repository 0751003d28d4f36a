# frozen_string_literal: true

require "test_helper"

class SubmasksTest < Minitest::Test
  def ones(number) = number.to_s(2).count("1")

  def test_every_small_mask
    [*0..16, 0b101_1011].each do |mask|
      all = (0..mask).select { _1 & mask == _1 }
      Brute.limits(ones(mask)).each do |size|
        assert_laws all.select { Brute.allowed?(size, ones(_1)) }, mask.each_submask(size:)
      end
    end
  end

  def test_masks_across_word_edges
    [[0, 61, 62], [1, 62, 63], [0, 63, 64], [63], [5, 127, 128, 300]].product([nil, 2, 1..]).each do |places, size|
      all = Brute.within(size, Brute.subsets(places, :binary)).map { |chosen| chosen.sum { 2**_1 } }
      assert_laws all, places.sum { 2**_1 }.each_submask(size:)
    end
  end

  def test_far_jumps
    [3**38, 3**200].product([nil, 9, 5..20]).each { |mask, size| assert_far_jumps mask.each_submask(size:) }
  end

  def test_rank_of_what_is_no_submask
    [2, 5, -1, 2**64, 1.0, [1], nil].each { assert_nil 5.each_submask(size: ..1).rank(_1) }
  end

  def test_blocks_and_bad_arguments
    assert_equal(5, 5.each_submask { _1 })
    assert_raises(ArgumentError) { -1.each_submask }
    assert_raises_matching(TypeError, /size:/) { 1.each_submask(size: "1") }
  end
end
