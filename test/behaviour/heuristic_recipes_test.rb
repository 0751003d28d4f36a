# frozen_string_literal: true

require "test_helper"
require_relative "../support/recipe_inputs"

# The two recipes that may miss the best answer.
class HeuristicRecipesTest < Minitest::Test
  include RecipeInputs

  def greedy_deal(list, count)
    list.sort.reverse.each_with_object([0] * count) { |weight, sums| sums[sums.index(sums.min)] += weight }
  end

  def first_fit_decreasing(list, capacity)
    list.sort.reverse.each_with_object([]) do |size, loads|
      at = loads.index { _1 + size <= capacity }
      at ? loads[at] += size : loads << size
    end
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

  def test_even_groups_leave_no_worker_idle
    each_list([0..0, 0..1, 0..3, 5..5], longest: 12, rounds: 2) do |list, _|
      (1..5).each do |count|
        sizes = even_groups(list, count).map(&:size)
        assert_equal [list.size, count].min, sizes.count(&:positive?), [list, count]
        assert_operator sizes.max - sizes.min, :<=, 1 if list.uniq.one?
      end
    end
    assert_equal [5, 5], even_groups([3, 2, *[0] * 8], 2).map(&:size)
  end

  def test_even_groups_in_two_are_the_best_in_every_unit
    each_list([0..40], rounds: 2) do |list, _|
      best = deals(list, 2).map { _1.map(&:sum).max }.min
      assert_equal [best], (UNITS + COMPUTED_UNITS).map { even_groups(list, 2, &_1).map(&:sum).max }.uniq, list
    end
  end

  def test_even_groups_of_seventy_run_times_are_nearly_ideal
    3.times do
      times = Array.new(70) { @random.rand(0.5..120.0) }
      assert_operator even_groups(times, 8).map(&:sum).max, :<, times.sum / 8 * 1.0001
    end
  end

  def test_bins
    each_list([*NATURAL, 1..10**15], longest: 6, rounds: 4) do |list, kind|
      capacity = kind.end + draw(kind)
      packed = bins(list, capacity)
      assert_holds_just list, packed
      assert(packed.all? { !_1.empty? && _1.sum <= capacity }, packed)
      fewest = (0..).find { |count| deals(list, count).any? { |groups| groups.all? { _1.sum <= capacity } } }
      assert_includes fewest..fewest + (fewest / 3), packed.size, [list, capacity]
    end
    assert_equal [[[5, 0], [5]], [[0.2, 0.1]]], [bins([5, 0, 5], 5), bins([0.1, 0.2], 0.3)]
    assert_raises_matching(ArgumentError, /\b151\.5\b/) { bins([20, 151.5, 30], 150) }
    assert_raises_matching(ArgumentError, /-1 fits no bin/) { bins([20, -1], 150) }
  end

  def test_bins_are_never_worse_than_first_fit_decreasing
    [[1..7, 12], [0..40, 50], [20..100, 150], [100..2500, 4000]].product([8, 15, 30, 100, 250]) do |(kind, room), count|
      list = Array.new(count) { draw(kind) }
      packed = bins(list, room)
      assert_holds_just list, packed
      assert_operator packed.map(&:sum).max, :<=, room
      assert_operator packed.size, :<=, first_fit_decreasing(list, room).size, [list, room]
    end
    assert_equal 3, bins([6, 5, 5, 5, 4, 4, 4, 2], 12).size
  end

  def test_bins_beat_first_fit_decreasing_with_two_or_three_at_a_time
    [[[5, 4, 4, 3, 2, 2], 10], [[11, 8, 7, 5, 3, 3, 3], 20]].each do |list, room|
      assert_equal [2, 3], [bins(list, room).size, first_fit_decreasing(list, room).size], list
    end
  end

  def test_bins_find_exact_fits
    fits = [[[2.2] * 10, 4.4], [[2**29] * 16, 2**30], [[1r / 3] * 9, 1], [[0, 0], 0], [([2**29] * 15) + [1, 2], 2**30],
            [[12_000.0, 5_000.01, 2_999.99] * 2, 20_000]]
    assert_equal [5, 8, 3, 1, 8, 2], fits.map { bins(*_1).size }
  end

  def test_bins_do_not_depend_on_the_unit
    each_list([0..4, 1..12], longest: 14, rounds: 2) do |list, kind|
      capacity = kind.end + draw(kind)
      assert_equal [bins(list, capacity)], UNITS.map { bins(list, _1[capacity], &_1) }.uniq, [list, capacity]
    end
  end

  def test_bins_of_files_overflow_by_not_one_byte
    disk = 4_700_000_000
    halves = Array.new(40) { (disk / 2) + @random.rand(-2..3) }
    [halves, Array.new(300) { @random.rand(10**7..disk / 2) }].each do |files|
      packed = bins(files, disk)
      assert_holds_just files, packed
      assert_operator packed.map(&:sum).max, :<=, disk
    end
  end
end
