# frozen_string_literal: true

require "test_helper"

class ObjectsTest < Minitest::Test
  parallelize_me!

  def test_every_method_of_odd_sequences_with_odd_arguments
    assert_survives(<<~RUBY)
      kinds = [Combinum::Sequence, Combinum::Product, Enumerator::Product].flat_map { [_1, Class.new(_1)] }
      names = (Enumerator.instance_methods(false) | Combinum::Sequence.instance_methods(false)) + %i[dup clone first lazy initialize initialize_copy]
      odd = [[], [nil], [-1], [2**70], [Float::NAN], [BasicObject.new], [Range.allocate], [1, 2], [{ of: 0 }], [kinds[0].allocate]]
      makers = kinds.map { |kind| -> { kind.allocate } } +
               [-> { [1, 2].each_split }, -> { [1, 2].each_split.freeze }, -> { Combinum.product(Set[1]).freeze }]
      $VERBOSE = nil
      makers.product(names, odd, [nil, proc {}]) do |make, name, arguments, block|
        survive { make.call.__send__(name, *arguments, &block) }
      end
      Enumerator.instance_methods(false).each { |name| survive { Enumerator.instance_method(name).bind_call([1].each_split) {} } }
      survive { Marshal.dump([1].each_split) }
    RUBY
  end

  def test_every_method_with_odd_arguments
    assert_survives(<<~RUBY)
      odd = [nil, true, -1, 0, 3, 2**62, -(2**64), 2**200, 1.5, Float::NAN, "a", :a, [], {}, BasicObject.new, Range.allocate,
             (nil..nil), (2**70..), (..-(2**70)), (1.5..Float::INFINITY), (Float::NAN..), (0..2**64), (3...3)]
      keywords = %i[size order parts min sum prefer by empty from].product(odd).map { [_1].to_h } + %i[size by maximize].product(odd).map { [_1, [:sum, 1..]].to_h } +
                 [{ parts: 2, from: 0..2**64 }, { parts: 2**64, from: [0, 3] }, { parts: 2, min: 0 }, { parts: 2**64, min: 0 }]
      calls = [[[], {}], *odd.map { [[_1], {}] }, *odd.product(odd).map { [_1, {}] }, *keywords.map { [[], _1] }]
      { %i[each_subset powerset each_split each_set_partition each_distinct_permutation each_distinct_combination
           count_subsets best_subset] => [[], [1, 2, 1], Range.allocate],
        %i[each_bit bit_reverse bit_slice swap_bits each_partition each_composition each_submask] => [0, 6, -6, -(2**70)] }
        .each do |names, receivers|
          names.product(receivers, calls) do |name, receiver, (arguments, options)|
            survive { receiver.send(name, *arguments, **options).then { jumps(_1) if _1.is_a?(Combinum::Sequence) } }
          rescue NoMemoryError
            raise unless name == :bit_slice
          end
        end
      odd.each { |value| survive { jumps(Combinum.product(value, 1..2)) }; survive { jumps(Combinum.grid(a: value)) } }
    RUBY
  end

  def test_a_sequence_is_not_made_by_new
    assert_raises_matching(TypeError, /each_subset/) { Combinum::Sequence.new }
    assert_raises_matching(ArgumentError, /uninitialized sequence/) { Combinum::Sequence.allocate.next }
  end

  def test_one_sequence_in_several_threads
    assert_survives(<<~RUBY)
      items = (1..14).each_subset
      taken = Array.new(4) { Thread.new { [].tap { |own| loop { own << items.next; Thread.pass } } } }.flat_map(&:value)
      check taken.sort == items.sort, "each item once"

      # Long enough for the threads to take turns in the middle of counting.
      counted = (1..1500).each_set_partition
      ranks = Array.new(3) { Thread.new { counted.rank(counted[counted.size / 3]) } }.map(&:value)
      check ranks.uniq == [counted.size / 3], "shared tables"
    RUBY
  end

  def test_fork
    assert_survives(<<~RUBY)
      items = (1..5).each_subset
      items.next
      busy = Thread.new { (1..9000).each_set_partition.size }
      sleep 0.05
      child = nil
      items.each { child ||= fork { exit!(items.next == [1] && (1..30).each_set_partition.last.size == 30) } }
      check Process.wait2(child)[1].success?, "child"
      busy.kill.join
    RUBY
  end

  def test_twenty_thousand_sources_in_a_fiber
    assert_survives(<<~RUBY)
      product = Combinum.product(*[[0, 1]] * 10_000, *[0..1] * 10_000)
      Fiber.new { check product.rank(product[-2]) == 2**20_000 - 2 && product.next == product.first, "jumps" }.resume
    RUBY
  end
end
