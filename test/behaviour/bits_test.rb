# frozen_string_literal: true

require "test_helper"

class BitsTest < Minitest::Test
  random = Random.new(1)
  EDGES = [30, 62, 63, 64, 128].flat_map { [(2**_1) - 1, 2**_1, (2**_1) + 1, random.rand(2**_1)] }
  NATURALS = [*0..9, 173, 3 << 200, *EDGES].freeze
  NUMBERS = (NATURALS + NATURALS.map(&:-@)).uniq.freeze
  WIDTHS = [0, 1, 2, 61, 62, 63, 64, 65, 127, 128, 129, 260].freeze

  def digits(number, width) = width.zero? ? "" : (number % (2**width)).to_s(2).rjust(width, "0")

  def truths(digits) = digits.reverse.chars.map { _1 == "1" }

  def test_whole_numbers
    NATURALS.each do |number|
      bits = truths(number.to_s(2))
      assert_equal [bits, bits.size], [number.each_bit.to_a, number.each_bit.size]
      assert_equal bits.each_index.select { bits[_1] }, number.each_set_bit.to_a
      assert_equal [bits.count(true)] * 2, [number.bit_count, number.each_set_bit.size]
      assert_equal number.to_s(2).reverse.to_i(2), number.bit_reverse
      assert_eql [bits.index(true)] * 2, [number.trailing_zeros, (-number).trailing_zeros]
      assert_equal [number] * 2, [Integer.from_bits(bits), Integer.from_bits(bits.each.lazy.map { _1 ? 1 : 0 })]
    end
  end

  def test_widths
    NUMBERS.product(WIDTHS).each do |number, width|
      assert_equal [truths(digits(number, width)), width], [number.each_bit(width).to_a, number.each_bit(width).size]
      assert_equal digits(number, width).reverse.to_i(2), number.bit_reverse(width)
    end
  end

  def test_huge_widths
    assert_equal [2**70, [false, true, true]], [-2.each_bit(2**70).size, -2.each_bit(2**70).first(3)]
    assert_equal 0, 0.bit_reverse(2**70)
    [(2**31) + 1, 2**70].each { |width| assert_raises(RangeError) { 1.bit_reverse(width) } }
  end

  def test_blocks_and_enumerators
    assert_equal [5, 2**70], [5.each_bit { _1 }, (2**70).each_set_bit { _1 }]
    assert_equal(:out, (2**70).each_bit { break :out })
    assert_equal [Enumerator] * 2, [5.each_bit.class, 5.each_set_bit.class]
    return if PLAIN

    assert_equal ["#<Enumerator: 5:each_bit(4)>", "#<Enumerator: 5:each_set_bit>"],
                 [5.each_bit(4).inspect, 5.each_set_bit.inspect]
  end

  def test_bad_arguments
    %i[each_bit each_set_bit bit_reverse bit_count].product([-1, -(2**70)]).each do |name, number|
      assert_raises(ArgumentError) { number.public_send(name) }
    end
    %i[each_bit bit_reverse].each do |name|
      assert_raises_matching(ArgumentError, /width/) { 1.public_send(name, -1) }
      ["8", 1.5].each { |width| assert_raises_matching(TypeError, /width/) { 1.public_send(name, width) } }
    end
    assert_equal [0, 2], [Integer.from_bits([]), Integer.from_bits([nil, 1, false])]
    [2, -1, "1", 1.0, 2**70].each { |bit| assert_raises(ArgumentError) { Integer.from_bits([bit]) } }
    assert_raises(TypeError) { Integer.from_bits("101") }
  end

  def outcome
    yield
  rescue StandardError => e
    e.class
  end

  def assert_slices_as_ruby(number, arguments)
    assert_eql outcome { number[*arguments] }, outcome { number.bit_slice(*arguments) }, [number, arguments]
  end

  def test_bit_slice_equals_rubys_own
    places = [-65, -2, -1, 0, 1, 3, 61, 62, 63, 64, 65, 127, 128, 129]
    ranges = [nil, *places].repeated_permutation(2).flat_map { |a, b| [[a..b], [a...b]] }
    calls = places.map { [_1] } + places.repeated_permutation(2).to_a + ranges
    NUMBERS.product(calls).each { assert_slices_as_ruby(_1, _2) }
  end

  def test_bit_slice_far_into_a_long_integer
    [3**2000, -(3**2000), -(2**2000), -(2**2100) - (2**2040)].product([*1900..2110, 3160, 4000], [1, 10, 63, 64, 200])
                                                             .each do |number, start, length|
      slices = [number.bit_slice(start, length), number.bit_slice(start...start + length)]
      assert_equal [(number >> start) % (2**length)] * 2, slices
    end
  end

  def test_bit_slice_has_rubys_oddities
    two = Struct.new(:to_int).new(2)
    reals = [nil, -1.5, 0, 0.5, 1, 2.7, 3r / 2, 70.5, 200.0, Float::INFINITY, -Float::INFINITY]
    calls = [[], [1, 2, 3], [nil], ["1"], [1.9], [two], [two, two], [2**70], [-(2**70)], [2**70..],
             [Float::NAN], [1, Float::NAN], ["a".."b"], ["a"..], [.."a"], [1..2, 1], [(1..4) % 2],
             *reals.repeated_permutation(2).flat_map { |a, b| [[a..b], [a...b], [a, b]] }]
    [0, 4, 682, -682, 5 << 100, -(3**60)].product(calls).each { assert_slices_as_ruby(_1, _2) }
  end

  # Ruby 4.0 raises RangeError for these on a Bignum.
  def test_bit_slice_with_a_bignum_bound
    numbers = [4, -682, 5 << 100, -(3**60)]
    assert_equal [0, 7, 0, 7], numbers.map { _1.bit_slice(2**70, 3) }
    assert_equal numbers.map { _1 >> 1 }, numbers.map { _1.bit_slice(1, -(2**70)) }
  end

  def test_bit_slice_builds_no_wide_mask
    [[0, 2**40], [0, 2**70], [0..2**40], [0...2**70], [0, 1e12], [0..1e12]].each { assert_equal 5, 5.bit_slice(*_1) }
    assert_equal [20, 0, 0], [5.bit_slice(-2, 2**40), 0.bit_slice(..2**40), 5.bit_slice(-(2**40), 3)]
    assert_raises(ArgumentError) { 5.bit_slice(..2**40) }
    assert_raises(RangeError) { -5.bit_slice(0, 2**40) }
    assert_raises(RangeError) { (-(2**99)).bit_slice(2**41, 2**40) }
    assert_raises(RangeError) { 5.bit_slice(-(2**40)..) }
  end

  def test_swap_bits
    ranges = [nil, 0, 3, 63, 64, 130].repeated_permutation(2).flat_map { |a, b| [a..b, a...b] }
    [0, 170, -170, 2**62, -(2**64), 3**70].repeated_permutation(2).to_a.product(ranges).each do |(a, b), range|
      crossed = [[a, b], [b, a]].map do |own, other|
        bits = (0..200).map { (range.cover?(_1) ? other : own)[_1] }
        bits.reverse.join.to_i(2) - (bits.last << 201)
      end
      assert_equal crossed, a.swap_bits(b, range)
    end
  end

  def test_swap_bits_at_the_extremes
    assert_equal [[2, 1], [1, -2]], [1.swap_bits(2, 0..2**70), 1.swap_bits(-2, 2**70...2**70)]
    [-1..2, ..-1, 3..-1, 0...-1].each { |range| assert_raises(ArgumentError) { 1.swap_bits(2, range) } }
    [["2", 0..1], [2, 3], [2, 0..1.5], [2, nil]].each { |call| assert_raises(TypeError) { 1.swap_bits(*call) } }
    [0..2**40, 2**40..].each { |range| assert_raises(RangeError) { 1.swap_bits(-1, range) } }
  end
end
