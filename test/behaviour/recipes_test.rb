# frozen_string_literal: true

require "test_helper"
require_relative "../support/recipe_inputs"

# People copy the recipes, so each is held to brute force like any other code.
class RecipesTest < Minitest::Test
  include RecipeInputs

  HELPERS = %i[split_afresh pack equal_totals].freeze

  # Rounding to three decimals may cost half a thousandth for each number, in either of two subsets.
  def slack(list, kind) = kind == (0.0..9.0) ? 0.001 * list.size : 1e-9

  def test_every_recipe_has_a_test
    tests = Dir["#{__dir__}/*recipes_test.rb"].map { File.read(_1) }.join
    assert_empty((Recipes.instance_methods - HELPERS).reject { tests.include?("def test_#{_1}") })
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

  def test_teams_and_closest_do_not_depend_on_the_unit
    each_list([0..40], rounds: 2) do |list, kind|
      target = draw(kind) * 2
      gaps = lambda do |unit|
        weight = ->(at) { unit[list[at]] }
        one, = teams(list.each_index.to_h { [_1, weight[_1]] })
        near = closest(list.each_index, unit[target], &weight)
        [(list.sum - (2 * list.values_at(*one.keys).sum)).abs, (list.values_at(*near).sum - target).abs]
      end
      assert_equal [gaps[:itself.to_proc]], UNITS.map(&gaps).uniq, [list, target]
    end
  end

  def test_the_items_come_back_and_each_is_read_and_weighed_once
    times = { a: 2.5, b: 2.5, c: 0, d: 1, e: 4.0, f: 0 }
    { even_groups: 2, bins: 5, shares: 2 }.each do |recipe, number|
      rows = times.to_a
      weighed = []
      once = Enumerator.new { |out| out << rows.shift until rows.empty? }
      groups = send(recipe, once, number) { |name, seconds| weighed.push(name) && seconds }
      assert_equal [times.keys, times.to_a, [5, 5]], [weighed, groups.flatten(1).sort, groups.map { _1.sum(&:last) }]
      assert_equal groups, send(recipe, times, number) { |_, seconds| seconds }
    end
  end

  def test_teams_and_closest_take_sixty_measured_floats
    ratings = (1..60).to_h { [_1, @random.rand(1.0..50.0)] }
    assert_in_delta(*teams(ratings).map { _1.values.sum }, 0.06)
    assert_in_delta 700, closest(ratings.values, 700).sum, 0.03
  end

  def test_word_cuts
    each_list([0..1], longest: 7, rounds: 4) do |letters, _|
      words = Array.new(@random.rand(6)) { Array.new(@random.rand(4)) { draw(0..1) }.join }
      expected = Brute.splits(letters).map { |runs| runs.map(&:join) }.select { (_1 - words).empty? }
      assert_equal expected, word_cuts(letters.join, words)
    end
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

  def test_shares_try_equal_values_once = assert_nil(shares(([4] * 30) + [3, 3], 3))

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
