# frozen_string_literal: true

require "test_helper"
require_relative "../support/recipes"

# People copy the recipes, so each is held to brute force like any other code.
class RecipesTest < Minitest::Test
  include Recipes

  NATURAL = [0..3, 1..40].freeze
  EXACT = [*NATURAL, -20..20, :cents].freeze

  def setup = @random = Random.new(1)

  def draw(kind) = kind == :cents ? @random.rand(-300..900) / 100.0 : @random.rand(kind)

  # Every length from none up, of each kind of number.
  def each_list(kinds, longest: 8, rounds: 6)
    kinds.product([*0..longest] * rounds) { |kind, length| yield Array.new(length) { draw(kind) }, kind }
  end

  def subsets(list) = Brute.subsets(list, :binary)
  def exact(numbers) = numbers.sum { _1.to_s.to_r }

  # Every way to deal the list into so many groups, which may be empty.
  def deals(list, count)
    [*0...count].repeated_permutation(list.size).map do |places|
      Array.new(count) { |group| list.select.with_index { |_, at| places[at] == group } }
    end
  end

  def assert_holds_just(list, groups) = assert_equal(list.sort, groups.flatten.sort)

  # Rounding to three decimals may cost half a thousandth for each number, in either of two subsets.
  def slack(list, kind) = kind == (0.0..9.0) ? 0.001 * list.size : 1e-9

  def test_every_recipe_has_a_test
    tests = self.class.instance_methods(false).join(" ")
    assert_empty((Recipes.instance_methods - [:halves]).reject { tests.include?("test_#{_1}") })
  end

  def test_closest
    each_list([*EXACT, 0.0..9.0]) do |list, kind|
      target = draw(kind) * @random.rand(-1..4)
      found = closest(list, target)
      assert_includes subsets(list), found
      assert_in_delta subsets(list).map { (_1.sum - target).abs }.min, (found.sum - target).abs, slack(list, kind)
    end
  end

  def test_teams
    each_list([*EXACT, 0.0..9.0], longest: 11, rounds: 4) do |list, kind|
      skills = list.each_with_index.to_h { |skill, player| [player, skill] }
      one, other = teams(skills)
      assert_equal [skills, list.size / 2, list.size], [one.merge(other), one.size, one.size + other.size]
      least = list.combination(list.size / 2).map { (list.sum - (2 * _1.sum)).abs }.min
      assert_in_delta least, (one.values.sum - other.values.sum).abs, 2 * slack(list, kind), list
    end
  end

  def test_teams_and_closest_take_sixty_measured_floats
    ratings = (1..60).to_h { [_1, @random.rand(1.0..50.0)] }
    assert_in_delta(*teams(ratings).map { _1.values.sum }, 0.06)
    assert_in_delta 700, closest(ratings.values, 700).sum, 0.03
  end

  def greedy_deal(list, count)
    list.sort.reverse.each_with_object([0] * count) { |weight, sums| sums[sums.index(sums.min)] += weight }
  end

  def test_even_groups
    each_list([*EXACT, 0.0..9.0, 0.0..1e-4, 1..10**15], longest: 6, rounds: 2) do |list, kind|
      (1..4).each do |count|
        groups = even_groups(list, count)
        assert_equal count, groups.size
        assert_holds_just list, groups
        heaviest = groups.map(&:sum).max
        assert_operator heaviest, :<=, greedy_deal(list, count).max + 1e-12
        next unless count == 2

        best = deals(list, 2).map { _1.map(&:sum).max }.min
        assert_in_delta best, heaviest, EXACT.include?(kind) ? 1e-9 : 1e-4 * kind.end
      end
    end
  end

  def test_even_groups_of_seventy_run_times_are_nearly_ideal
    3.times do
      times = Array.new(70) { @random.rand(0.5..120.0) }
      assert_operator even_groups(times, 8).map(&:sum).max, :<, times.sum / 8 * 1.0001
    end
  end

  def test_bins
    each_list([*NATURAL, 0.0..9.0, 0.0..1e-4, 1..10**15], longest: 6, rounds: 3) do |list, kind|
      capacity = kind.end + draw(kind)
      packed = bins(list, capacity)
      assert_holds_just list, packed
      assert(packed.all? { !_1.empty? && _1.sum <= capacity }, packed)
      fewest = (0..).find { |count| deals(list, count).any? { |groups| groups.all? { _1.sum <= capacity } } }
      assert_includes fewest..fewest + (fewest / 3), packed.size, [list, capacity]
    end
    assert_equal [[[5], [5, 0]], [[0.2, 0.1]]], [bins([5, 0, 5], 5), bins([0.1, 0.2], 0.3)]
    assert_raises_matching(ArgumentError, /\b151\.5\b/) { bins([20, 151.5, 30], 150) }
  end

  def test_totals
    each_list(NATURAL) { |list, _| assert_equal subsets(list).map(&:sum).uniq.sort, totals(list) }
  end

  def test_fewest_coins
    each_list([1..4, 2..12], longest: 4) do |coins, _|
      amount = @random.rand(0..14)
      fewest = (0..amount).find { |size| coins.repeated_combination(size).any? { _1.sum == amount } }
      paid = fewest_coins(amount, coins)
      assert_eql fewest && [fewest, amount, []], paid && [paid.size, paid.sum, paid - coins], [amount, coins]
    end
  end

  def test_shares
    each_list([0..3, 1..9, -4..4], longest: 6) do |integers, _|
      [integers, integers.map { _1 / 10.0 }].product([1, 2, 3]) do |list, people|
        possible = deals(integers, people).any? { |groups| groups.map(&:sum).uniq.one? }
        found = shares(list, people)
        assert_equal possible, !found.nil?, [list, people]
        next unless found

        assert_equal [exact(list) / people] * people, found.map { exact(_1) }
        assert_holds_just list, found
      end
    end
  end

  def test_multiset_partitions
    each_list([0..2, -3..3], longest: 5, rounds: 3) do |list, _|
      expected = deals(list, list.size).map { |groups| groups.reject(&:empty?).map(&:sort).sort }.uniq
      assert_equal expected.sort, multiset_partitions(list).sort
    end
  end

  def test_secret_santa
    each_list([0..1, 0..3], longest: 6, rounds: 3) do |homes, _|
      people = homes.each_with_index.map { |home, name| { name:, home: } }
      allowed = people.permutation.map { people.zip(_1) }.select { |pairs| pairs.none? { _1[:home] == _2[:home] } }
      assert_includes allowed.empty? ? [nil] : allowed, secret_santa(people)
    end
  end

  def test_rotate_left
    200.times do
      word = @random.rand(-(2**31)...2**32)
      places = @random.rand(-70..70)
      assert_equal 31.downto(0).map { word[_1] }.rotate(places).join.to_i(2), rotate_left(word, places)
    end
  end

  def test_gray_codes
    7.times do |bits|
      reflected = (0...bits).inject([0]) { |codes, bit| codes + codes.reverse.map { _1 + (2**bit) } }
      assert_equal reflected, gray_codes(bits)
    end
  end

  def test_rotations
    each_list([0..3]) { |list, _| assert_equal list.each_index.map { list.drop(_1) + list.take(_1) }, rotations(list) }
  end

  def test_sublists
    each_list([0..3]) do |list, _|
      assert_equal [*0..list.size].combination(2).map { list[_1..._2] }.sort, sublists(list).sort
    end
  end

  def test_lowest_bit
    [*-70..70, 3 << 80].each do |number|
      assert_equal number.zero? ? 0 : 2**(0..).find { number[_1] == 1 }, lowest_bit(number)
    end
  end
end
