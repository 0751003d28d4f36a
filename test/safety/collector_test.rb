# frozen_string_literal: true

require "test_helper"

class CollectorTest < Minitest::Test
  parallelize_me!

  def test_full_collections_at_every_allocation
    assert_survives(<<~RUBY)
      work = lambda do
        sequences(fresh_words.first(2)).map { [_1.to_a, _1.rank(_1.last), _1.dup.next] } +
          [fresh_words.best_subset(sum: 1..) { 2**70 }, [2**70, -(2**71)].subset_sums, (3**99).swap_bits(-(5**50), 3..70)]
      end
      expected = work.call
      GC.stress = true
      actual = work.call
      GC.stress = false
      check actual == expected, "results under stress"
    RUBY
  end

  def test_compaction_inside_a_block
    assert_survives(<<~RUBY)
      sequences(fresh_words).zip(sequences(fresh_words)) do |items, twin|
        WALKS.each do |walk|
          shown = [twin, items].map do |sequence|
            [].tap do |list|
              walk.call(sequence) { |item| GC.compact if (list << item.inspect).size == 2 && sequence.equal?(items) }
            end
          end
          check shown[0] == shown[1], items.inspect
        end
      end
      bits = (3**200).each_bit.with_index.map { |bit, at| bit.tap { GC.compact if at == 9 } }
      check Integer.from_bits(bits) == 3**200, "bits"
    RUBY
  end

  def test_everything_moves_between_calls
    assert_survives(<<~RUBY)
      all = sequences(fresh_words)
      expected = sequences(fresh_words).map { [_1.first(2), jumps(_1)] }
      all.each(&:peek)
      GC.verify_compaction_references(toward: :empty, (RUBY_VERSION < "3.2" ? :double_heap : :expand_heap) => true)
      check all.map { [[_1.next, _1.next], jumps(_1)] } == expected, "sequences"
      check [5.each_bit.size, 5.bit_slice(1.5), [1, 2.0].next_permutation!] == [3, 0, [2.0, 1]], "statics"
    RUBY
  end

  # An old Array that is refilled with young objects needs the write barrier.
  def test_refilled_items_keep_their_young_elements
    assert_survives(<<~RUBY)
      [Combinum.product(2**70..2**70 + 9, [0]), Combinum.product(*[[0]] * 70, 2**70..2**70 + 9), (1..5).each_split].each do |items|
        items.each_in_place { 3.times { GC.start(full_mark: false) }; GC.verify_internal_consistency }
      end
    RUBY
  end

  # So does an old Sequence that is given young objects.
  def test_old_sequences_and_passes_keep_what_they_are_given
    assert_survives(<<~RUBY)
      stepped = fresh_words.each_subset(size: 1)
      renewed = Combinum.product([1])
      stepped.each { _1 }
      4.times { GC.start }
      stepped.peek
      renewed.send(:initialize, fresh_words)
      seen = fresh_words.each_subset(size: 1).map { |item| GC.verify_internal_consistency; GC.start(full_mark: false); item }
      check [seen, renewed.to_a, Array.new(4) { stepped.next }] == [fresh_words.zip] * 3, "items"
    RUBY
  end

  def test_a_finished_pass_keeps_no_element
    assert_survives(<<~RUBY)
      Element = Class.new
      Thread.new { Array.new(1000) { Element.new }.each_subset(size: 1) { _1 } && nil }.join
      3.times { GC.start }
      check ObjectSpace.each_object(Element).count < 100, "elements"
    RUBY
  end

  # Each pass owns 400 KB, so a leak would pass the cap many times over.
  def test_early_exits_leak_nothing
    assert_survives(<<~RUBY, megabytes: 1024)
      items = Combinum.product(*[0..1] * 10)
      long = (1..50_000).to_a.freeze
      mask = (1 << 3_200_000) - 1
      20_000.times do |turn|
        catch(:out) do
          leave = [proc { throw :out }, proc { raise IOError }][turn % 2]
          turn % 4 < 2 ? long.each_subset(order: :largest_first, &leave) : mask.each_set_bit(&leave)
        rescue IOError
          items.each { break }
        end
      end
    RUBY
  end

  def test_abandoned_fibers_leak_nothing
    assert_survives(<<~RUBY, megabytes: 2048)
      long = (1..50_000).to_a.freeze
      mask = (1 << 3_200_000) - 1
      20_000.times { |turn| (turn.even? ? long.to_enum(:each_derangement) : mask.each_bit).next }
    RUBY
  end

  # Here Ruby itself allocates almost nothing, so only our report can start a collection.
  def test_the_collector_hears_of_native_memory
    assert_survives(<<~RUBY, megabytes: 1024)
      mask = (1 << 80_000_000) - 1
      300.times { mask.each_bit { break } }
    RUBY
  end
end
