# frozen_string_literal: true

require "test_helper"

# Ruby code that the extension calls does its worst.
class CallbacksTest < Minitest::Test
  parallelize_me!

  MISCHIEF = <<~RUBY
    def mischiefs(list)
      [proc { raise IOError }, proc { throw :out }, proc { list.freeze }, proc { list.clear },
       proc { list.concat(fresh_words * 99) if list.size < 999 }, proc { list.replace(fresh_words) }]
    end
  RUBY

  def test_blocks
    assert_survives(MISCHIEF + <<~RUBY)
      6.times do |index|
        sequences(fresh_words).each_index do |which|
          WALKS.each do |walk|
            items = sequences(list = fresh_words)[which]
            turns = 0
            survive { walk.call(items) { (turns += 1) > 20 ? throw(:out) : mischiefs(list)[index].call } }
          end
        end
      end
      sequences(fresh_words).product(WALKS) do |items, walk|
        expected = jumps(items)
        walk.call(items) { |item| check jumps(items) == expected, "nested"; items.rewind.next; item.freeze }
      end
    RUBY
  end

  def test_hash_eql_comparison_and_conversion
    assert_survives(MISCHIEF + <<~RUBY)
      class Rogue
        class << self; attr_accessor :act; end
        %i[hash eql? <=> to_int].zip([0, false, -1, 1]) { |name, value| define_method(name) { |*| Rogue.act&.call; value } }
      end
      calls = [->(list) { list.each_distinct_permutation(2).first(9) }, ->(list) { list.each_distinct_combination(list[0]).to_a },
               ->(list) { list.next_permutation! }, ->(list) { list.prev_permutation! }, ->(list) { list.each_subset.rank(list) },
               ->(list) { list.each_split.rank([list]) }, ->(list) { Combinum.product(*[list] * 4).rank(list) },
               ->(list) { list.each_subset(size: list[0])[list[1], list[2]].last(list[3]) }, ->(list) { list.to_set.powerset },
               ->(list) { Combinum.grid(list.to_h { [_1, [1]] }).then { _1.rank(_1.next) } }, ->(list) { 5.each_bit(list[0]).to_a },
               ->(list) { (2**70).bit_slice(list[0], list[1]) }, ->(list) { list.count_subsets(sum: 2, &:to_int) },
               ->(list) { list.each_subset(sum: list[0], by: :to_int).first(9) }, ->(list) { list.best_subset(sum: 2, by: :to_int, maximize: :to_int) }]
      calls.product([*0..5], [0, 1, 3, 7]) do |call, index, delay|
        list = Array.new(4) { Rogue.new }
        Rogue.act = proc { mischiefs(list)[index].call if (delay -= 1) == -1 }
        survive { call[list] }
      end
    RUBY
  end

  def test_a_grids_key_calls_back_into_it
    assert_survives(<<~RUBY)
      grid = nil
      depth = 0
      key = Object.new
      key.define_singleton_method(:hash) { (depth += 1) % 3 == 1 && grid && survive { grid.next; grid.rewind; GC.start }; 0 }
      grid = Combinum.grid(key => fresh_words)
      9.times { survive { grid.next; grid.peek } }
      check grid.map(&:values) == fresh_words.zip, "items"
    RUBY
  end

  def test_each_and_each_entry_that_keep_the_block
    assert_survives(<<~RUBY)
      kept = []
      source = Class.new { include Enumerable }.new
      %i[each each_entry].each { |name| source.define_singleton_method(name) { |&block| (kept << block) && block.call(+"a") } }
      made = [source.each_subset, source.each_split, Combinum.grid(a: source)]
      before = made.map(&:to_a)
      seen = []
      Combinum.product(source, [1], source) { seen << _1 }
      lists = [Combinum.product(source).to_a, Combinum.product(source).last(1)]
      GC.compact
      kept.dup.each { |block| survive { block.call(+"late") }; survive { Thread.new { survive { block.call } }.join } }
      check made.map(&:to_a) == before && lists == [[["a"]]] * 2, "late calls"
      check seen.all? { _1.size == 3 }, "items"
    RUBY
  end

  def test_a_product_that_is_initialized_again_in_mid_pass
    assert_survives(<<~RUBY)
      [fresh_words, fresh_words.each].product(WALKS) do |source, walk|
        product = Combinum.product(source, fresh_words)
        turns = 0
        walk.call(product) { turns += 1; product.send(:initialize, [1]); GC.start }
        check turns == 16, "the pass that had begun"
      end
    RUBY
  end

  def test_continuations
    assert_survives(<<~RUBY)
      verbose, $VERBOSE = $VERBOSE, nil
      require "continuation"
      $VERBOSE = verbose
      def reenter
        point = nil
        turns = 0
        survive { yield proc { callcc { point ||= _1 }; 1 } }
        GC.start
        point.call if point && (turns += 1) < 3
      end
      sequences(fresh_words).product(WALKS[..-2]) { |items, walk| reenter { walk.call(items, &_1) } }
      reenter { (3**200).each_bit(&_1) }
      reenter { (3**200).each_set_bit(&_1) }
      reenter { |mark| check fresh_words.subset_sums(&mark).size == 16, "sums" }
      reenter { |mark| Enumerator.new { _1 << mark.call << 2 }.each_subset.to_a }
      reenter { |mark| (1..9).each_subset.sample(3, random: Object.new.tap { _1.define_singleton_method(:rand, &mark) }) }
      reenter { |mark| Array.new(3) { Object.new.tap { |it| it.define_singleton_method(:hash, &mark) } }.each_distinct_permutation.to_a }
      reenter { |mark| Array.new(3) { Object.new.tap { |it| it.define_singleton_method(:<=>, &mark) } }.prev_permutation! }

      # Even a signal handler that interrupts a computation can capture one.
      reenter do |mark|
        trap(:USR1) { mark.call; raise IOError }
        Thread.new { sleep 0.05; Process.kill(:USR1, $$) }
        (1..9000).each_set_partition.size
      end
      5.times do
        reenter do |mark|
          trap(:USR1) { mark.call; raise IOError }
          Process.detach(spawn("sleep 0.05; kill -USR1 \#{$$}"))
          ([2**70] * 24).subset_sums
        end
      end
    RUBY
  end

  def test_a_continuation_into_a_finished_walk_takes_no_item_of_the_next
    assert_survives(<<~RUBY)
      verbose, $VERBOSE = $VERBOSE, nil
      require "continuation"
      $VERBOSE = verbose
      point = nil
      seen = []
      begin
        [1, 2].each_subset(size: 1) { |item| seen << item; callcc { point ||= _1 } }
        %i[a b c].each_subset(size: 1) { point.call }
      rescue RuntimeError => e
        seen << e.message
      end
      check seen == [[1], [2], "enumeration reentered"], seen.inspect
    RUBY
  end

  def test_endless_recursion_is_a_system_stack_error
    assert_survives(<<~RUBY)
      dive = ->(_) { [1].each_subset(&dive) }
      work = lambda do
        [-> { dive[0] }, -> { Combinum.product(*[Set[0]] * 20_000).first },
         -> { 20_000.times.inject([0]) { |inner, _| Combinum.product(inner) }.then { [_1.size, _1.first] } }].each do |deep|
          deep.call
          abort "no overflow"
        rescue SystemStackError
          next
        end
      end
      work.call
      Thread.new(&work).join
      Fiber.new { work.call }.resume
    RUBY
  end
end
