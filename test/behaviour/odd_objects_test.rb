# frozen_string_literal: true

require "test_helper"
require "date"
require "delegate"

# Numbers and sources that are not what they seem.
class OddObjectsTest < Minitest::Test
  def script_output(script)
    libraries = ["set", *(%w[active_support active_support/all] if ACTIVE_SUPPORT), "combinum"].map { "-r#{_1}" }
    output_of(RbConfig.ruby, "-w", "-I#{ROOT}/#{PLAIN ? "templates" : "lib"}", *libraries, "-e", script)
  end

  def test_only_public_methods_are_asked
    helpers = %w[exponent arity size rewind to_r infinite? finite? real? real].map { "def #{_1}(a, b) = abort\n" }
    assert_equal "[1, 1, nil, 2, 2, false]\n", script_output(<<~RUBY)
      #{helpers.join}
      by = Class.new { def call(pair) = pair.last }.new
      letters = Combinum.product(Class.new { def each_entry = yield(1) }.new)
      p [[0.5].count_subsets(sum: 0.5), { a: 1 }.count_subsets(sum: 1, by:), letters.rewind.size,
         Combinum.product("a".."b").count, Combinum.grid(a: 1..2).count, [1].each_subset.include?(:a)]
    RUBY
  end

  def assert_read_as_the_number(wrap)
    assert_equal 1, [0.1, 0.2].count_subsets(sum: wrap[0.1])
    assert_equal 1, [19.99, 4.35].count_subsets(sum: wrap[19.99 + 4.35])
    assert_equal 1, [1800, 3600].map(&wrap).count_subsets(sum: wrap[5400])
    near_one = 1 + (1r / (2**50))
    sums = [0.1, (2**70) + 1, 1r / 3, near_one, 0.1.to_r].map { [wrap[_1]].subset_sums.last }
    assert_eql [1r / 10, (2**70) + 1, 1r / 3, near_one, 0.1.to_r], sums
    assert_equal [0, 0], [[wrap[near_one]].count_subsets(sum: 1), [1].count_subsets(sum: wrap[near_one])]
    assert_equal 0, [1].count_subsets(sum: wrap[Float::INFINITY])
    assert_raises(ArgumentError) { [wrap[Float::NAN]].subset_sums }
    assert_raises(TypeError) { [wrap[1i]].subset_sums }
  end

  def test_a_delegator_is_read_as_its_number = assert_read_as_the_number(SimpleDelegator.method(:new))

  def test_a_wrapper_that_forwards_only_conversions
    wrapper = Struct.new(:to_int, :to_r, :to_f)
    assert_equal [0r, 0.1r], [wrapper.new(0, 0.1.to_r, 0.1)].subset_sums
  end

  if ACTIVE_SUPPORT
    def test_a_duration_is_read_as_its_seconds
      assert_read_as_the_number(:seconds.to_proc)
      tasks = [20.minutes, 1.5.hours, 40.minutes, 0.1.seconds]
      assert_equal [20.minutes, 40.minutes], tasks.best_subset(sum: 1.hour)
      assert_equal [20.minutes, 1.5.hours, 0.1.seconds], tasks.best_subset(sum: ..2.hours, prefer: :max_sum)
      assert_equal [tasks], tasks.each_subset(sum: tasks.sum).to_a
    end

    def test_a_duration_is_no_integer_in_a_range
      [1.second..3.seconds, 1..3.seconds].each do |range|
        assert_equal [[1, 0], [2, 0], [3, 0]], Combinum.product(range, [0]).to_a
        assert_equal [[3, 0], { a: 3 }], [Combinum.product(range, [0]).last, Combinum.grid(a: range).last]
        assert_equal [[1, 2], [1, 3], [2, 3]], range.each_subset(size: 2).to_a
      end
      assert_equal [nil, nil], [Combinum.product(1..3).rank([2.seconds]), 3.each_submask.rank(2.seconds)]
    end

    def test_a_duration_stands_for_an_integer_in_an_argument
      assert_eql [[3600], [1800, 1800]], 3600.each_partition(from: [30.minutes, 1.hour]).to_a
      assert_eql [[1, 2], [2, 1]], 3.each_composition(parts: 2.seconds, from: 1.second..2.seconds).to_a
      assert_eql [[2, 2]], 4.each_composition(parts: 2, min: 2.seconds).to_a
      assert_equal [1, 3], [[1, 2].each_subset(size: 2.seconds).count, 1.bit_reverse(2.seconds) + 1]
    end
  end

  def assert_endless(range, second)
    product = Combinum.product(range, [1])
    assert product.include?([second, 1])
    assert_raises(RangeError) { product.count }
    assert_raises(RangeError) { range.each_subset }
    assert_raises(RangeError) { Combinum.grid(a: range) }
  end

  def test_dates_without_an_end
    assert_endless Date.new(2026, 1, 1)..DateTime::Infinity.new, Date.new(2026, 1, 2)
  end

  def test_big_decimals_that_are_infinite_or_too_long
    require "bigdecimal"
    assert_endless 1..BigDecimal("Infinity"), 2
    too_long = RUBY_VERSION < "3.4" ? %w[1e20000000 1e-20000000] : %w[1e2000000000]
    too_long.each { |text| assert_raises_matching(RangeError, /digits/) { [BigDecimal(text)].count_subsets(sum: 1) } }
  rescue LoadError
    skip "this Ruby has no bigdecimal"
  end

  def test_a_source_whose_each_was_replaced_is_not_trusted
    assert_equal "[true, [[0]]]\n" * 2, script_output(<<~RUBY)
      sources = [Set[], {}]
      sources.each do |source|
        source.class.prepend(Module.new { def each(&) = (0..).each(&) })
        p [Combinum.product(source).include?([3]), Combinum.product(source).first(1)]
      end
    RUBY
  end

  def test_a_range_whose_each_was_replaced_is_not_trusted
    assert_equal "[true, 3]\n", script_output(<<~RUBY)
      Range.prepend(Module.new do
        def each(&)
          return [first, 1.0, last].each(&) if first.is_a?(Float)
          return super unless first == "a"

          %w[a b c].cycle(&)
        end
      end)
      p [Combinum.product("a".."b").include?(["c"]), Combinum.product(0.5..1.5).count]
    RUBY
  end

  def test_an_each_that_only_passes_the_call_on_replaces_nothing
    assert_equal "[#{(26 * 2 * 2 * 365)**3}, false, true]\n", script_output(<<~RUBY)
      require "date"
      [Range, Hash, Set].each { _1.prepend(Module.new { def each(&) = super }) }
      sources = ["a".."z", Set[1, 2], { a: 1, b: 2 }, Date.new(2026, 1, 1)..Date.new(2026, 12, 31)]
      product = Combinum.product(*sources * 3)
      p [product.count, product.include?([0] * 12), Combinum.product(1.., "b".."a").empty?]
    RUBY
  end
end
