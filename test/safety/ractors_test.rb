# frozen_string_literal: true

require "test_helper"

# What Ractors do to the objects that the extension holds.
class RactorsTest < Minitest::Test
  parallelize_me!

  HELPERS = <<~RUBY
    def result(ractor) = ractor.respond_to?(:value) ? ractor.value : ractor.take
    def move(object) = result(Ractor.new { Ractor.receive; nil }.send(object, move: true))

    # The String keeps it from being shareable, so that it is moved and not shared. It is grown from empty, since
    # Ruby 3.2 to 3.4 crash when they move an Array that holds over three elements in its own slot.
    def movable(length = 6) = [].push(*1...length, +"last").freeze

    def refused?
      yield
      false
    rescue Ractor::MovedError
      true
    end
  RUBY

  # After `shift`, an Array shares a buffer whose users Ruby counts without a lock.
  def test_ractors_that_split_one_frozen_array_leave_it_whole
    assert_survives(HELPERS + <<~RUBY)
      100.times do
        shared = [*0..40]
        shared.shift
        Ractor.make_shareable(shared)
        ractors = Array.new(2) do
          Ractor.new(shared) { |list| 300.times { list.each_split(parts: 2) { |runs| runs.last[0] = nil } } }
        end
        ractors.each { result(_1) }
        check shared == [*1..40], "the shared Array"
      end
    RUBY
  end

  def test_long_runs_share_no_buffer_with_a_frozen_receiver
    assert_survives(HELPERS + <<~RUBY)
      list = movable(400)
      splits = list.each_split(parts: 2)
      runs = splits[199]
      move(list)
      GC.start
      check runs.first == [*1..200] && runs.last.first(2) == [201, 202] && splits.first.first == [1], "the runs"
    RUBY
  end

  def test_long_runs_share_one_buffer_on_any_thread
    assert_survives(<<~RUBY)
      require "objspace"
      numbers = [*1..100_000]
      lists = [numbers, numbers.dup.freeze, [*1..100_000].freeze, numbers.map(&:to_s).freeze]
      GC.disable
      before = ObjectSpace.memsize_of_all(Array)
      lists.each do |list|
        splits = list.each_split(parts: 3)
        drawn = Array.new(50) { list.each_split(parts: 2).sample } + Thread.new { splits.sample(50) }.value
        check drawn.all? { _1.sum(&:size) == list.size }, "the runs"
        rest = list
        50.times { rest = rest.each_split(parts: 2).first.last.freeze }
        check rest == list.drop(50), "the rest"
      end
      copies = (ObjectSpace.memsize_of_all(Array) - before) / 800_000
      check copies <= 2, "\#{copies} copies"
    RUBY
  end

  def test_splits_keep_no_thread_and_no_frozen_receiver_alive
    assert_survives(<<~RUBY)
      watched = ObjectSpace::WeakMap.new
      kept = Array.new(100) do
        Thread.new do
          list = [*1..40].freeze
          [list, Thread.current].each { watched[_1] = true }
          list.each_split
        end.value
      end
      3.times { GC.start }
      check watched.keys.size < 20 && kept.all? { _1.last == [[*1..40]] }, "\#{watched.keys.size} are alive"
    RUBY
  end

  def test_a_run_of_frozen_receivers_leaves_no_copies_behind
    assert_survives(<<~RUBY)
      require "objspace"
      lists = Array.new(300) { Array.new(50_000, 1).freeze }
      before = ObjectSpace.memsize_of_all(Array)
      lists.each { _1.each_split(parts: 2).first }
      copies = (ObjectSpace.memsize_of_all(Array) - before) / 400_000
      check copies < 200, "\#{copies} copies"
    RUBY
  end

  # Before Ruby 3.4, only the main Ractor may load a library.
  def test_asking_for_a_size_loads_no_library
    assert_equal "[[1, :x], \"timeout\"]\n", ruby_output(HELPERS + <<~RUBY)
      require "combinum"
      autoload :Timeout, "timeout"
      p [result(Ractor.new { Combinum.product(2.times, [:x].each)[1] }), Object.autoload?(:Timeout)]
    RUBY
  end

  # Ruby 3.1 and 3.2 hand each Ractor a copy of the Sequence, with the same elements.
  if RUBY_VERSION < "3.3"
    def test_ractors_that_are_sent_one_sequence_of_splits_keep_their_items
      assert_survives(HELPERS + <<~RUBY)
        50.times do
          splits = (1..40).each_split(parts: 2)
          ractors = Array.new(2) { Ractor.new(splits) { |own| 300.times { own.each { |runs| runs.last[0] = nil } } } }
          ractors.each { result(_1) }
          check splits.all? { _1.flatten == [*1..40] }, "the items"
        end
      RUBY
    end
  end

  # Ruby 4.0 refuses to fork there. Even without the gem, 3.2 and 3.3 crash in such a child once it has collected.
  if RUBY_VERSION.start_with?("3.1.", "3.4.")
    def test_the_child_of_a_ractor_that_forks_can_walk
      # The main Ractor only sleeps: Ruby itself crashes in the child if that one was waiting for a result.
      assert_equal "[0, 1, 1, 1, 2, 2, 2, 3]\n", ruby_output(<<~RUBY)
        require "combinum"
        Array.new(500_000) { Object.new }.then { [1].each_subset { nil } }
        Ractor.new do
          sleep 0.3
          child = fork do
            GC.start(immediate_sweep: false)
            sizes = []
            [1, 2, 3].each_subset { |item| GC.start || (sizes << ([item].each_subset.next.size + item.size)) }
            p sizes
            $stdout.flush
          end
          Process.wait(child)
          exit!(0)
        end
        sleep
      RUBY
    end
  end

  # Ruby 3.1 takes no lock to end an object's protection, and so can undo a neighbour's in another Ractor.
  def test_a_step_changes_nothing_for_the_collector
    assert_survives(HELPERS + <<~RUBY)
      require "objspace"
      items = [1, 2].each_subset
      protection = -> { ObjectSpace.dump(items).include?("wb_protected") }
      check protection.call == (items.next && protection.call), "the protection"

      stepped = Array.new(2) do
        Ractor.new do
          sequences = Array.new(20_000) { [1, 2].each_subset }.each(&:next)
          4.times { GC.start }
          sequences.each(&:peek)
          GC.start(full_mark: false)
          Array.new(100_000) { [:other] }
          sequences.map(&:next).uniq
        end
      end
      check stepped.map { result(_1) } == [[[1]]] * 2, "the items"
    RUBY
  end

  def test_a_frozen_receiver_that_was_moved_is_refused
    assert_survives(HELPERS + <<~RUBY)
      makers = [-> { _1.each_subset(size: 2, order: :lex) }, -> { _1.each_split(parts: 2) }, :each_pairing.to_proc,
                :each_derangement.to_proc, -> { Combinum.grid(a: [1, 2], b: _1) }, -> { Combinum.product(_1, 1..2)[0..] }]
      calls = [-> { _1.first(2) }, -> { _1.next }, -> { (_1.next rescue _1.next) }, -> { _1[1] }, -> { _1.rank(_2) },
               -> { _1.include?(_2) }, -> { _1.each_in_place { nil } }, -> { _1.reverse_each.first },
               -> { _1.backtrack(0) { 1 }.first }, -> { _1.prune { false }.first }]
      makers.product(calls).each_with_index do |(make, call), index|
        items = make.call(list = movable)
        item = items.first
        move(list)
        check refused? { call.call(*[items, item].first(call.arity)) }, "case \#{index}"
      end
    RUBY
  end

  def test_a_frozen_receiver_that_a_block_moves_is_refused
    assert_survives(HELPERS + <<~RUBY)
      calls = [->(list, block) { list.each_subset(size: 2, &block) }, ->(list, block) { list.each_split(&block) },
               ->(list, block) { Combinum.product(1..40, list, &block) },
               ->(list, block) { Combinum.product(Set[1, 2], list, &block) },
               ->(list, block) { list.subset_sums(&block) }, ->(list, block) { list.each_subset(sum: 2, by: block).to_a },
               ->(list, block) { list.best_subset(sum: 2, by: ->(_) { 1 }, maximize: block) }]
      calls.product([1, 6]).each_with_index do |(call, turn), index|
        list = movable
        turns = 0
        check refused? { call.call(list, proc { move(list) if (turns += 1) == turn; 1 }) }, "case \#{index}"
      end
    RUBY
  end

  def test_an_item_that_the_block_moves_is_not_filled_again
    assert_survives(HELPERS + <<~RUBY)
      [(1..3).each_subset, (1..3).each_split, Combinum.product(1..2, 1..2), Combinum.product(1..2, Set[1, 2]),
       Combinum.product(*[[0]] * 100, 1..3)].product([:itself.to_proc, :first.to_proc]) do |items, part|
        shown = []
        items.each_in_place { |item| (shown << item.inspect) && move(part.call(item)) }
        check shown == items.map(&:inspect), items.inspect
      end
    RUBY
  end
end
