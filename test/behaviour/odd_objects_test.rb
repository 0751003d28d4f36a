# frozen_string_literal: true

require "test_helper"
require "date"
require "delegate"

# Numbers and sources that are not what they seem.
class OddObjectsTest < Minitest::Test
  # A number of seconds that passes for a Numeric without being one.
  class Duration
    def initialize(seconds) = @seconds = seconds
    def is_a?(kind) = @seconds.is_a?(kind)
    def respond_to_missing?(name, all) = @seconds.respond_to?(name, all)
    def method_missing(name, ...) = @seconds.public_send(name, ...)
  end

  def script_output(script)
    output_of(RbConfig.ruby, "-w", "-I#{ROOT}/#{PLAIN ? "templates" : "lib"}", "-rcombinum", "-rset", "-e", script)
  end

  def test_only_public_methods_are_asked
    helpers = %w[exponent arity size rewind to_r infinite? finite? real?].map { "def #{_1}(a, b) = abort\n" }
    assert_equal "[1, 1, nil, 2, 2, false]\n", script_output(<<~RUBY)
      #{helpers.join}
      by = Class.new { def call(pair) = pair.last }.new
      letters = Combinum.product(Class.new { def each_entry = yield(1) }.new)
      p [[0.5].count_subsets(sum: 0.5), { a: 1 }.count_subsets(sum: 1, by:), letters.rewind.size,
         Combinum.product("a".."b").count, Combinum.grid(a: 1..2).count, [1].each_subset.include?(:a)]
    RUBY
  end

  def test_a_wrapped_number_is_read_as_the_number
    [SimpleDelegator, Duration].each do |wrapper|
      assert_equal 1, [0.1, 0.2].count_subsets(sum: wrapper.new(0.1))
      assert_equal 1, [19.99, 4.35].count_subsets(sum: wrapper.new(19.99 + 4.35))
      assert_equal 1, [1800, 3600].map { wrapper.new(_1) }.count_subsets(sum: wrapper.new(5400))
      sums = [0.1, (2**70) + 1, 1r / 3].map { [wrapper.new(_1)].subset_sums.last }
      assert_eql [1r / 10, (2**70) + 1, 1r / 3], sums
      assert_equal 0, [1].count_subsets(sum: wrapper.new(Float::INFINITY))
      assert_raises(ArgumentError) { [wrapper.new(Float::NAN)].subset_sums }
      assert_raises(TypeError) { [wrapper.new(1i)].subset_sums }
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
end
