# frozen_string_literal: true

require "test_helper"

# Which decimals Floats stand for.
class FloatsTest < Minitest::Test
  def setup = @random = Random.new(1)
  def cents(count, range = 1..50_000) = Array.new(count) { @random.rand(range) }
  def some(list) = list.select { @random.rand(2).zero? }
  def positions(weights, sum) = weights.each_index.each_subset(sum:, by: ->(at) { weights[at] }).to_a

  def read(float) = [float].subset_sums.last

  # The block gives a Float, and the number that it stands for.
  def assert_all_read(rounds, &)
    assert_empty(Array.new(rounds, &).reject { |float, meant| read(float) == meant })
  end

  def decimal(digits, places) = Rational(@random.rand(10**(digits - 1)...10**digits), 10**places)

  def test_the_examples
    rows = [55.37 - 22.81, 78.6 - 78.51]
    assert_equal [1, 1], [32.65, rows.sum].map { rows.count_subsets(sum: _1) }
    assert_eql [[0r, 0.09r], [0r, 291_035_289.9996r], [0r, 9_999_999_999_999.99r]],
               [9_876_543.21 - 9_876_543.12, 269_477_120.37 * 1.08, 9_999_999_999_999.99].map { [_1].subset_sums }
    assert_equal(1, [0.123456789012345, 123.456].then { _1.count_subsets(sum: _1.sum) })
    assert_equal 0, [0.1000000001, 0.2].count_subsets(sum: 0.3)
  end

  def test_the_list_has_the_last_word
    ledger = [12.5, 0.00000001, 6_000_000.0, -6_000_000.5]
    assert_equal [[12.5]], ledger.each_subset(sum: 12.5).to_a
    assert_equal [12.5], ledger.best_subset(sum: ..12.5, prefer: :max_sum)
    [0.12345678, 0.12345678r].product([2_000_000.00000001, 20_000_000.00000001]) do |neighbour, amount|
      assert_equal 0, [amount, neighbour].count_subsets(sum: amount.round)
    end
    assert_equal 0, [20_000_000.12345679, 0.12345678].count_subsets(sum: 20_000_000.12345678r)
    assert_equal 1_603_905_091.839891r, [1_603_905_091.839891, 1_603_905_092.251234].subset_sums[1]
    assert_equal 1, [55.37 - 22.81, 78.6 - 78.51, 0.12345678].count_subsets(sum: 32.65)
  end

  def test_neighbours_vouch_only_for_what_a_float_can_hold
    assert_equal 1, [9_495_686.79 * 9, 0.12345678].count_subsets(sum: 85_461_181.11)
    assert_equal 0, [2_000_000.00000001, 0.12345678].count_subsets(sum: 2_000_000)
  end

  def test_neighbours_that_tell_nothing_change_nothing
    [0.25, 0.1234567, 0.123456789, 1r / 3].each { assert_equal 2_000_000, [2_000_000.00000001, _1].subset_sums[1] }
    assert_equal 1, ([1e9 / 3] * 3).count_subsets(sum: 10**9)
    assert_equal 2, [1e-20, 1e20].count_subsets(sum: 1e20)
  end

  def test_eight_decimals_and_microseconds_are_as_typed
    [[8, 1..10**15], [6, 16 * (10**14)..17 * (10**14)]].product([*1..100]) do |(places, range), _|
      typed = Array.new(8) { Rational(@random.rand(range), 10**places) }
      assert_equal typed, typed.map(&:to_f).subset_sums.values_at(*(0...8).map { 1 << _1 })
    end
  end

  def test_a_near_miss_in_a_signed_ledger_is_no_match
    amounts = Array.new(1000) { Rational(@random.rand(-(10**14)..10**14), 10**8) } << 12.50000001r
    assert_equal [0, 1], [12.5, 12.50000001].map { amounts.map(&:to_f).count_subsets(sum: _1, size: 1) }
  end

  def test_twelve_digits_and_amounts_in_cents_are_as_typed
    assert_all_read(2000) { decimal(@random.rand(1..12), @random.rand(0..20)).then { [_1.to_f, _1] } }
    assert_all_read(2000) { decimal(@random.rand(13..15), 2).then { [_1.to_f, _1] } }
    beside_a_round_one = [1, -1].product([*0..14]).map { |off, places| Rational((10**11) + off, 10**places) }
    beside_a_round_one += [1, -1].map { Rational((10**14) + _1, 100) }
    assert_equal beside_a_round_one, beside_a_round_one.map { read(_1.to_f) }
    assert_equal 0, [4, 6].count_subsets(sum: 10.0000000001)
  end

  def test_hardly_any_longer_one_is_taken_for_computed
    (13..15).each do |digits|
      typed = Array.new(10_000) { decimal(digits, @random.rand(3..20)) }
      assert_operator typed.count { read(_1.to_f) != _1 }, :<, 10
    end
  end

  def test_what_was_typed_stays_exact
    300.times do
      weights = Array.new(6) { Rational(@random.rand(-(10**6)..10**10 - 1), 10**@random.rand(9..12)) }
      total = format("%.9e", some(weights).sum).to_r
      [total, ..total, ...total, total..].each do |sum|
        typed = sum.is_a?(Range) ? Range.new(sum.begin&.to_f, sum.end&.to_f, sum.exclude_end?) : sum.to_f
        expected = Brute.subsets(weights, :size).count { Brute.allowed?(sum, _1.sum) }
        assert_equal expected, weights.map(&:to_f).count_subsets(sum: typed), [weights, sum]
      end
    end
  end

  def test_a_typed_weight_of_fifteen_digits_keeps_its_value
    100.times do
      digits = @random.rand(10**14..(10**15) - 2)
      exact = [digits, digits + 1].map { Rational(_1, 10**15) }
      assert_equal exact, exact.map(&:to_f).subset_sums[1, 2]
      assert_equal 1, exact.map(&:to_f).count_subsets(sum: exact.first.to_f)
    end
  end

  KINDS = [->(r) { r.rand(1..99_999) / 100.0 }, ->(r) { r.rand(-99_999..99_999) / 100.0 }, :rand.to_proc,
           ->(r) { r.rand(1..9999) / 100.0 * 1.08 * r.rand(1..9) }, ->(r) { 1.0 / r.rand(1..60) },
           ->(r) { (r.rand - 0.5) * (10**r.rand(-9..9)) }, ->(r) { r.rand * 1e17 }, ->(r) { r.rand(1..999) * 1.1e21 },
           ->(r) { (r.rand(10_000..20_000) / 100.0) - 100 }, ->(r) { r.rand(10**15) / (10.0**r.rand(2..15)) },
           ->(r) { r.rand(10**9).then { ((_1 + r.rand(-999..999)) / 100.0) - (_1 / 100.0) } },
           ->(r) { r.rand(10**14) / 100.0 }, ->(r) { r.rand(1..99) * 5e-324 }, ->(r) { r.rand(2**53).to_f },
           ->(r) { r.rand(1..999) * (10.0**r.rand(-20..20)) }, ->(r) { KINDS.sample(random: r).call(r) }].freeze

  def test_a_subset_is_found_by_its_own_total
    KINDS.product([*1..25]).each do |kind, _|
      weights = Array.new(7) { kind.call(@random) }
      picks = some(weights.each_index.to_a) | [6]
      subset = weights.values_at(*picks)
      [subset.sum, subset.inject(:+)].each do |total|
        [total, ..total, total..].each { assert_includes positions(weights, _1), picks, [weights, _1] }
      end
      refute_includes positions(weights, ...subset.sum), picks, weights
    end
  end

  def test_a_payment_is_found_by_two_balances
    400.times do
      amounts = cents(7)
      payment = some(amounts).sum
      balance = @random.rand((10**@random.rand(6..9)) - payment)
      difference = ((balance + payment) / 100.0) - (balance / 100.0)
      assert_equal positions(amounts, payment), positions(amounts.map { _1 / 100.0 }, difference), difference
    end
  end

  def test_a_budget_by_two_balances_counts_but_a_deliberate_miss_stays_one
    assert_equal [19.99, 4.35], [19.99, 4.35].best_subset(sum: ..1_000_234.56 - 1_000_210.22)
    assert_equal [3, 3], [[4, 6].count_subsets(sum: ..9.999999999), [40, 60].count_subsets(sum: ..100 - 1e-9)]
  end

  def test_a_computed_weight_is_the_decimal_that_it_stands_for
    cents(500, 1..10**8).each do |price|
      quantity = @random.rand(1..999)
      computed = [price / 100.0 * quantity, price / 100.0 * 1.08]
      assert_equal [Rational(price * quantity, 100), Rational(price * 108, 10_000)], computed.subset_sums[1, 2]
    end
    assert_equal [:a], %i[a b].best_subset(sum: 1, by: ->(_) { 1 }, minimize: { a: 0.1 * 3, b: 0.3000001 }.to_proc)
  end

  def test_a_product_loses_none_of_fourteen_digits
    taxed = ->(price) { [price / 100.0 * 1.08, price * 108r / 10_000] }
    assert_all_read(2000) { taxed[@random.rand(1..10**@random.rand(2..11))] }
    assert_all_read(2000) do
      price = @random.rand(1..10**@random.rand(2..11))
      percent = @random.rand(1..99)
      [price / 100.0 * (1 - (percent / 100.0)), Rational(price * (100 - percent), 10_000)]
    end
    just_off_a_round_one = (10**10..).lazy.select { (_1 * 108) % (10**5) == 99_996 }.first(20)
    assert_all_read(20) { taxed[just_off_a_round_one[_1]] }
  end

  def test_a_sum_of_a_hundred_amounts_is_their_decimal
    [1..10**4, 1..10**9, -(10**6)..10**6].each do |range|
      assert_all_read(300) { cents(100, range).then { |all| [all.map { _1 / 100.0 }.inject(:+), all.sum / 100r] } }
    end
    assert_all_read(300) { @random.rand(10**7).then { [([_1 / 100.0] * 100).inject(:+), _1] } }
  end

  def test_a_difference_of_two_amounts_is_their_decimal
    assert_all_read(4000) do
      balance = @random.rand(10**@random.rand(2..9))
      other = @random.rand([balance - (10**@random.rand(1..9)), 0].max..balance)
      [(balance / 100.0) - (other / 100.0), (balance - other) / 100r]
    end
  end

  def test_amounts_that_cancel_are_zero_among_amounts_but_a_power_of_two_stays
    rows = [19.99, 0.1 + 0.2 - 0.3, 1234.56 + 0.07 - 1234.63]
    assert_equal [[0, 19.99r] * 4, 4], [rows.subset_sums, rows.count_subsets(sum: 0)]
    assert_equal [1, 2], [[2.0**-40, 0.5], [2.0**-40, 2.0**-41, 2.0**-41]].map { _1.count_subsets(sum: 2.0**-40) }
  end

  def test_the_rows_of_a_ledger_are_counted_as_cents_are
    40.times do
      amounts = cents(14, -3000..9000)
      balances = amounts.each_with_object([@random.rand(10**9)]) { |amount, all| all << (all.last + amount) }
      rows = balances.each_cons(2).map { |before, after| (after / 100.0) - (before / 100.0) }
      picks = some(rows.each_index.to_a)
      total = amounts.values_at(*picks).sum
      [total / 100.0, total / 100r, rows.values_at(*picks).sum].each do |sum|
        assert_equal positions(amounts, total), positions(rows, sum), [rows, sum]
      end
    end
  end

  def test_computed_weights_are_counted_as_typed_ones_are
    amounts = cents(120, 1..300)
    total = amounts.sum / 4
    assert_equal amounts.count_subsets(sum: total), amounts.count_subsets(sum: total * 0.03) { _1 / 100.0 * 3 }
  end

  def test_a_tolerance_never_reaches_the_next_total
    assert_equal 1, [2**53, 1].count_subsets(sum: 2.0**53)
    assert_equal 1, [1e15, 1.0, 2.0].count_subsets(sum: 1e15 + 1)
    assert_equal 1, [9_999_999_999_999.99, *[0.01] * 20].count_subsets(sum: 9_999_999_999_999.99)
    assert_equal 0, [0.01, 0.02].count_subsets(sum: 0.1 / 3)
    assert_equal 0, [1e-12, 2e-12].count_subsets(sum: 1.23456789012e-12)
  end

  def test_an_integer_end_has_a_tolerance_only_for_weights_without_a_short_decimal
    [3, 6, 7, 9, 11, 13].each { assert_equal 1, ([1.0 / _1] * _1).count_subsets(sum: 1) }
    assert_equal 0, ([0.333333333333333] * 3).count_subsets(sum: 1)
    assert_equal 1, [10**16, 1, 1 / 3.0].count_subsets(sum: 10**16)
  end
end
