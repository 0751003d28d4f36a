# frozen_string_literal: true

require "bigdecimal"
require_relative "recipes"

# Seeded inputs for the recipes, and brute force over them.
module RecipeInputs
  include Recipes

  NATURAL = [0..3, 1..40].freeze
  EXACT = [*NATURAL, -20..20, :cents].freeze
  # The same amounts in other units.
  UNITS = [->(n) { n }, ->(n) { n / 10.0 }, ->(n) { n / 100.0 }, ->(n) { n / 1e9 }, ->(n) { n << 29 },
           ->(n) { n / 3r }, ->(n) { n * 999_999_937 }, ->(n) { BigDecimal("#{n}e-4") },
           ->(n) { n.even? ? n / 2 : n / 2.0 }].freeze
  # These leave a Float with a rounding error.
  COMPUTED_UNITS = [->(n) { n * 0.1 }, ->(n) { n * 1.1 }].freeze

  def setup = @random = Random.new(1)

  # A :wide list has small differences between large numbers, which any rounding would lose.
  def draw(kind)
    case kind
    when :cents then @random.rand(-300..900) / 100.0
    when :wide then (@random.rand(3) * (10**11)) + @random.rand(20)
    else @random.rand(kind)
    end
  end

  # Every length from none up, of each kind of number.
  def each_list(kinds, longest: 8, rounds: 6)
    kinds.product([*0..longest] * rounds) { |kind, length| yield Array.new(length) { draw(kind) }, kind }
  end

  def subsets(list) = Brute.subsets(list, :binary)

  # Every way to deal the list into so many groups, which may be empty.
  def deals(list, count)
    [*0...count].repeated_permutation(list.size).map do |places|
      Array.new(count) { |group| list.select.with_index { |_, at| places[at] == group } }
    end
  end

  def assert_holds_just(list, groups) = assert_equal(list.sort, groups.flatten.sort)
end
