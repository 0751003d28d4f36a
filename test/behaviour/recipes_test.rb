# frozen_string_literal: true

require "test_helper"
require_relative "../support/recipe_inputs"

# People copy the recipes, so each is held to brute force like any other code.
class RecipesTest < Minitest::Test
  include RecipeInputs

  HELPERS = %i[split_afresh pack best_fit words_up_to fewest_parts equal_totals].freeze
  INTEGERS = [*NATURAL, -20..20, :wide].freeze

  def test_every_recipe_has_a_test
    tests = Dir["#{__dir__}/*recipes_test.rb"].map { File.read(_1) }.join
    assert_empty((Recipes.instance_methods - HELPERS).reject { tests.include?("def test_#{_1}") })
  end

  def test_exact
    numbers = [3, 10**30, 1r / 3, 0.1, -0.0, 2.5e-20, 1e23, 1_234_567_890_123.45, BigDecimal("0.12345678901234567891")]
    assert_eql [3r, 10r**30, 1r / 3, 0.1r, 0r, 2.5r / (10**20), 10r**23, 1_234_567_890_123.45r,
                0.12345678901234567891r], numbers.map { exact(_1) }
    [Float::NAN, Float::INFINITY, 0.1234567890123456, 78.6 - 78.51].each do |bad|
      assert_raises(ArgumentError) { exact(bad) }
    end
    assert_raises(TypeError) { exact(nil) }
  end

  def test_a_long_float_is_refused_until_the_block_rounds_it
    hours = [5, 15, 80, 70].map { _1 / 60.0 }
    calls = [[:closest, hours, 1], [:teams, hours.each_with_index.to_h.invert], [:bins, hours, 2], [:shares, hours, 2]]
    calls.each do |call|
      assert_raises_matching(ArgumentError, /\A0\.08333+ .* round it.* block/) { send(*call) }
    end
    assert_equal [hours.values_at(2, 0), hours.values_at(3, 1)], shares(hours, 2) { (_1 * 60).round }
    assert_raises_matching(ArgumentError, /round it/) { bins([0.7] * 3, 0.7 * 3) }
  end

  # Of two totals that are equally near, the lower is taken.
  def test_closest
    each_list(INTEGERS, rounds: 2) do |list, kind|
      target = draw(kind) * @random.rand(-1..4)
      [nil, @random.rand(0..list.size)].each do |size|
        allowed = subsets(list).select { size.nil? || _1.size == size }
        nearest = allowed.map(&:sum).min_by { [(_1 - target).abs, _1] }
        UNITS.each do |unit|
          assert_includes allowed.select { _1.sum == nearest }, closest(list, unit[target], size:, &unit)
        end
      end
    end
  end

  def test_closest_tells_small_weights_apart_beside_a_large_one
    assert_eql [0.0012r], closest([1000r, 0.0014r, 0.0012r], 0.0012r)
  end

  # In binary, 0.2 is a little nearer to 0.3 than to 0.1.
  def test_closest_reads_the_target_as_it_prints
    assert_equal [[0.1], [0.3]], [0.2, 0.2.next_float].map { closest([0.1, 0.3], _1) }
    assert_equal [10**20], closest([10**20, (10**20) + 3], (10**20) + 1)
  end

  def test_teams
    each_list(INTEGERS, longest: 9, rounds: 2) do |list, _|
      least = list.combination(list.size / 2).map { (list.sum - (2 * _1.sum)).abs }.min
      UNITS.each do |unit|
        skills = list.each_with_index.to_h { |skill, player| [player, unit[skill]] }
        one, other = teams(skills)
        assert_equal [skills, list.size / 2, list.size], [one.merge(other), one.size, one.size + other.size]
        assert_equal least, (list.values_at(*one.keys).sum - list.values_at(*other.keys).sum).abs, skills
      end
    end
  end

  def test_teams_tell_skills_apart_in_the_seventh_digit
    assert_equal [3.000004r] * 2, teams({ a: 2r, b: 2.000004r, c: 1r, d: 1.000004r }).map { _1.values.sum }
  end

  def test_teams_and_closest_take_long_lists
    ratings = (1..200).to_h { [_1, 1000 + ((_1**3) % 1999)] }
    assert_in_delta(*teams(ratings).map { _1.values.sum }, 1)
    assert_equal 12_345_680, closest((1..1000).map { _1 * _1 * 10 }, 12_345_678).sum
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

  def test_teams_and_closest_take_sixty_measured_floats_that_the_block_rounds
    ratings = (1..60).to_h { [_1, @random.rand(1.0..50.0)] }
    assert_in_delta(*teams(ratings) { |_, rating| rating.round(3) }.map { _1.values.sum }, 0.06)
    assert_in_delta 700, closest(ratings.values, 700) { _1.round(3) }.sum, 0.03
  end

  def test_word_cuts
    each_list([0..1], longest: 7, rounds: 4) do |letters, _|
      words = Array.new(@random.rand(6)) { Array.new(@random.rand(4)) { draw(0..1) }.join }
      expected = Brute.splits(letters).map { |runs| runs.map(&:join) }.select { (_1 - words).empty? }
      assert_equal expected, word_cuts(letters.join, words)
    end
  end

  # The text has over a hundred million of beginnings that lead nowhere.
  def test_word_cuts_enter_no_dead_end
    hopeless = "#{"ha" * 40}h"
    assert_empty word_cuts(hopeless, %w[ha haha])
    assert_equal [[hopeless]], word_cuts(hopeless, ["ha", "haha", hopeless])
  end

  def test_word_cuts_of_a_long_text
    assert_equal [%w[tic tac toe] * 10_000], word_cuts("tictactoe" * 10_000, %w[tic tac toe])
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
      in_dollars = ->(cents) { cents / 100.0 }
      assert_eql paid&.map(&in_dollars), fewest_coins(in_dollars[amount], coins.map(&in_dollars))
    end
  end

  def test_fewest_coins_from_a_huge_range_or_a_list_that_is_read_once
    assert_equal [[100], [60, 40]], [fewest_coins(100, 1..), fewest_coins(100, 7..60)]
    left = [2, 3, 5, 7]
    assert_equal [7, 3], fewest_coins(10, Enumerator.new { |coins| coins << left.shift until left.empty? })
  end

  def test_shares
    each_list([0..3, 1..9, -4..4, :wide], longest: 6, rounds: 3) do |drawn, _|
      [drawn, drawn.take(2) + drawn.take(2).map { _1 - 1 } + [2]].product([1, 2, 3]) do |list, people|
        possible = deals(list, people).any? { |groups| groups.map(&:sum).uniq.one? }
        UNITS.each do |unit|
          found = shares(list, people, &unit)
          assert_eql possible ? [list.sum / people] * people : nil, found&.map(&:sum), [list, people]
          assert_holds_just list, found if found
        end
      end
    end
  end

  def test_shares_of_large_and_small_amounts
    assert_equal [[34_100_000.2, 147.6], [34_099_847.8, 300.0]], shares([34_100_000.2, 147.6, 34_099_847.8, 300.0], 2)
  end

  def test_shares_try_equal_values_once = assert_nil(shares(([4] * 30) + [3, 3], 3))

  def test_shares_among_eight
    gems = [9, 11, 12, 18, 20, 22, 26, 30, 32, 37, 41, 44, 44, 49, 52, 54, 57, 63, 69, 70, 81, 85, 87, 108, 114, 131]
    assert_nil shares(gems + [234], 8)
    assert_equal [200] * 8, shares(gems + [134, 100], 8).map(&:sum)
  end

  def test_the_recipes_take_inputs_too_large_to_walk
    assert_equal 1024, word_cuts("nowhere" * 10, %w[no now here where]).size
    assert_equal 500_498, totals([*2..1000]).size
    assert_equal 58, fewest_coins(9999, [1, 5, 10, 25, 50, 100, 200]).size
    assert_equal 12_742, multiset_partitions(([2] * 8) + ([3] * 4) + ([5] * 2)).size
    assert_equal 30, secret_santa(Array.new(30) { { name: _1, home: _1 / 3 } }).count { _1[:home] != _2[:home] }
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

  def test_secret_santa_where_hardly_a_draw_passes
    [[15] * 4, [30, 30], [30, 29, 1], [1, 20, 5, 20], [500] * 4].each do |sizes|
      homes = sizes.each_with_index.flat_map { |size, home| [home] * size }.shuffle(random: @random)
      people = homes.each_with_index.map { |home, name| { name:, home: } }
      givers, receivers = secret_santa(people).transpose
      assert_equal [people, people], [givers, receivers.sort_by { _1[:name] }]
      assert(givers.zip(receivers).none? { _1[:home] == _2[:home] })
    end
  end
end
