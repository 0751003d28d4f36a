# frozen_string_literal: true

require "test_helper"

class SubsetsTest < Minitest::Test
  ORDERS = %i[size largest_first binary lex].freeze

  def test_every_option_on_every_small_input
    (0..5).to_a.product(ORDERS).each do |n, order|
      elements = ("a".."z").first(n)
      Brute.limits(n).product([true, false]).each do |size, empty|
        expected = Brute.within(size, Brute.subsets(elements, order)).reject { !empty && _1.empty? }
        assert_laws expected, elements.each_subset(empty, size:, order:)
        assert_equal expected, elements.powerset(empty, size:, order:)
      end
    end
  end

  def test_duplicates_repeat_and_rank_first
    [1, 2, 1.0].repeated_permutation(4).to_a.product(ORDERS, [nil, 2..3]).each do |elements, order, size|
      assert_laws Brute.within(size, Brute.subsets(elements, order)), elements.each_subset(size:, order:)
    end
  end

  def test_rank_of_what_is_no_subset
    subsets = [1, 2, 3].each_subset(size: ..2)
    [[2, 1], [1, 1], [4], [1.0], [1, 2, 3], [[1]], nil, 1, "1", Set[1]].each { assert_nil subsets.rank(_1) }
  end

  def test_far_jumps
    n = PLAIN ? 80 : 1000
    ORDERS.product([nil, 3, n - 3, 1.., 2..5, n * 2 / 5..n * 3 / 5, ..n - 2]).each do |order, size|
      assert_far_jumps (1..n).each_subset(size:, order:), rounds: 2
    end
    ORDERS.each { assert_far_jumps (1..20_000).each_subset(size: 2..3, order: _1), rounds: 2 }
    assert_equal [1, 3, 100], (1..100).each_subset(order: :binary)[(2**99) + 5]
    assert_equal 161_699, (1..100).each_subset(size: 3).rank([98, 99, 100])
  end

  def test_no_cap_on_the_number_of_elements
    assert_equal [[], [1], [2]], (1..1000).each_subset.first(3)
    assert_equal 2**1000, (1..1000).each_subset.size
    assert_equal (1..70).to_a.combination(68).to_a, (1..70).each_subset(size: 68).to_a
    assert_equal (1..70).map { (1.._1).to_a }, (1..70).each_subset(false, order: :lex).first(70)
  end

  def test_excluded_sizes_are_not_walked
    ORDERS.each { assert_equal 201, (1..200).each_subset(size: 199.., order: _1).to_a.size }
  end

  def test_huge_and_infinite_sizes
    assert_equal [], [1, 2].each_subset(size: 2**70).to_a
    assert_equal 4, [1, 2].each_subset(size: -(2**70)..2**70).size
    assert_equal [[1, 2]], [1, 2].each_subset(size: 2..Float::INFINITY).to_a
  end

  def test_powerset_of_a_set
    assert_equal Set[Set[], Set[1], Set[2], Set[1, 2]], Set[1, 2].powerset
    assert_equal Set[Set[1], Set[2]], Set[1, 2].powerset(size: 1)
    assert_equal [0, 1, 1, 2], Set.new.compare_by_identity.merge([+"a", +"a"]).powerset.map(&:size)
    assert_instance_of Array, Set[1].each_subset.first
  end

  def test_bad_arguments
    [2, nil, "true"].each { |empty| assert_raises_matching(TypeError, /empty.*size:/) { [1].each_subset(empty) } }
    ["1", 1.5, 1.0..2, "a".."b", [1]].each do |size|
      assert_raises_matching(TypeError, /size:.*Integer or a Range/) { [1].each_subset(size:) }
    end
    assert_raises_matching(ArgumentError, /order:.*:largest_first/) { [1].each_subset(order: :gray) }
    assert_raises_matching(TypeError, /order:/) { [1].powerset(order: "size") }
    assert_raises_matching(ArgumentError, /unknown keyword: :sizes/) { [1].each_subset(sizes: 1) }
    assert_raises_matching(ArgumentError, /wrong number of arguments/) { [1].each_subset(true, 1) }
  end

  def test_powerset_of_a_users_own_set
    assert_equal "[[], [1]]\n", output_of(RbConfig.ruby, "--disable-gems", "-I#{ROOT}/#{PLAIN ? "templates" : "lib"}",
                                          input: <<~RUBY)
                                            require "combinum"
                                            Object.send(:remove_const, :Set) if Object.const_defined?(:Set)
                                            class Set; include Enumerable; def each = yield(1); end
                                            p Set.new.powerset
                                          RUBY
  end
end
