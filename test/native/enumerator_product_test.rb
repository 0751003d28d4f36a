# frozen_string_literal: true

require "test_helper"
require "pathname"

# One table of cases holds for our classes on every Ruby, and for Ruby's own where it has one.
class EnumeratorProductTest < Minitest::Test
  # Each case is run with `kind` as the class. "K" stands for its name.
  CASES = {
    "kind.new.to_a" => [[]],
    "kind.new(1..2, %w[a b]).to_a" => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]],
    "kind.new([[1, 2]], { a: 1 }, [5].each_with_index).to_a" => [[[1, 2], [:a, 1], [5, 0]]],
    "kind.new(1.., [1].cycle).first(2)" => [[1, 1], [1, 1]],
    "kind.new(1..2, 1..3).size" => 6,
    "kind.new(1.., [1]).size" => Float::INFINITY,
    "kind.new([1], Object.new).size" => nil,
    "kind.new([1]).then { |product| product.each {}.equal?(product) }" => true,
    "kind.new([1]).each.then { [_1.class, _1.size, _1.inspect] }" => [Enumerator, 1, "#<Enumerator: #<K: [[1]]>:each>"],
    "kind.new([1]).each(1) {}" => "ArgumentError: wrong number of arguments (given 1, expected 0)",
    "kind.instance_method(:each).arity" => 0,
    "kind.new([1], [2]).to_enum.next_values" => [[1, 2]],
    "kind.new(a: 1)" => "ArgumentError: unknown keyword: :a",
    'kind.new([1], "a" => 1, b: 2)' => 'ArgumentError: unknown keywords: "a", :b',
    "kind.new([1], **{}).to_a" => [[1]],
    "(kind.new(1).to_a rescue $!.name)" => :each_entry,
    "(kind.new(..1).to_a rescue $!.class)" => TypeError,
    "kind.new([1], [2]).inspect" => "#<K: [[1], [2]]>",
    "kind.new(list = []).tap { list << _1 }.inspect" => "#<K: [[#<K: ...>]]>",
    "kind.allocate.inspect" => "#<K: uninitialized>",
    "kind.allocate.size" => "ArgumentError: uninitialized product",
    "kind.allocate.each {}" => "ArgumentError: uninitialized product",
    "kind.allocate.rewind" => "ArgumentError: uninitialized product",
    "kind.allocate.dup" => "ArgumentError: uninitialized product",
    "kind.allocate.then { _1.send(:initialize, [1]).equal?(_1) }" => true,
    "kind.new([1]).send(:initialize, [2]).to_a" => [[2]],
    "kind.new([1]).freeze.send(:initialize, [2])" => "FrozenError: can't modify frozen K: #<K: [[1]]>",
    "(%i[initialize initialize_copy] - kind.private_instance_methods(false))" => [],
    "kind.new([1]).freeze.rewind.to_a" => [[1]],
    "kind.new([1]).freeze.then { [_1.dup.frozen?, _1.clone.frozen?, _1.dup.to_a] }" => [false, true, [[1]]],
    "kind.new([1]).send(:initialize_copy, kind.new([2])).to_a" => [[2]],
    "kind.new([1]).freeze.then { _1.send(:initialize_copy, _1).to_a }" => [[1]],
    "kind.new([1]).freeze.send(:initialize_copy, kind.new)" => "FrozenError: can't modify frozen K: #<K: [[1]]>",
    "kind.new.send(:initialize_copy, 1)" => "TypeError: initialize_copy should take same class object",
    "kind.new.send(:initialize_copy, Class.new(kind).new)" =>
      "TypeError: initialize_copy should take same class object",
    "Class.new(kind) { def initialize = super([1], [2]) }.new.to_a" => [[1, 2]],
    "Class.new(kind) { def each = super { yield _1.sum } }.new([1], [2]).to_a" => [3],
    "kind.new(Class.new(Array) { def each_entry = yield(:own) }.new).to_a" => [[:own]],
    "kind.new([1].tap { def _1.each = yield(:own) }).to_a" => [[:own]],
    "kind.new(Object.new.tap { def _1.each_entry = yield(1, 2) }, Object.new.tap { def _1.each_entry = yield }).to_a" =>
      [[1, nil]],
    "kind.new(Object.new.tap { def _1.each_entry = yield(1, 2) }).to_a" => [[1]],
    "kind.new(Enumerator.new { |out| [[], [1], [1, 2], [[3]]].each { out.yield(*_1) } }).to_a" =>
      [[nil], [1], [[1, 2]], [[3]]],
    "kind.new(Class.new(Set) { def each_entry = yield(:own) }[1]).to_a" => [[:own]],
    "Dir.mktmpdir { kind.new(Pathname(_1)).map { |(name)| name.to_s }.sort }" => %w[. ..]
  }.freeze

  def outcome(code, kind)
    result = binding.eval(code)
    result.is_a?(Array) ? result.map { anonymous(_1, kind) } : anonymous(result, kind)
  rescue StandardError => e
    anonymous("#{e.class}: #{e.message}", kind)
  end

  def anonymous(value, kind) = value.is_a?(String) ? value.gsub(kind.name, "K") : value

  def test_combinum_product
    CASES.each { |code, expected| assert_eql expected, outcome(code, Combinum::Product), code }
  end

  def test_enumerator_product
    CASES.each { |code, expected| assert_eql expected, outcome(code, Enumerator::Product), code }
  end

  def test_the_class_method
    assert_instance_of Enumerator::Product, Enumerator.product(1..2)
    assert_equal "#<Enumerator::Product: [1..2]>", Enumerator.product(1..2).inspect
    assert_equal RUBY_VERSION < "3.2", Enumerator.product.is_a?(Combinum::Product)
    items = []
    assert_nil Enumerator.product(1..2, { a: 1 }) { items << _1 }
    assert_equal [[1, [:a, 1]], [2, [:a, 1]]], items
    assert_raises_matching(ArgumentError, /\Aunknown keywords: :a, :b\z/) { Enumerator.product(0..1, a: 1, b: 2) }
  end
end
