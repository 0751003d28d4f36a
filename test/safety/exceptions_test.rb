# frozen_string_literal: true

require "test_helper"

# An exception passes through the extension as it does through Ruby's own methods.
class ExceptionsTest < Minitest::Test
  parallelize_me!

  # Each call runs the block, by another way.
  CALLS = <<~RUBY
    def answering(name, &block) = Object.new.tap { _1.define_singleton_method(name) { |*| block.call } }
    CALLS = [->(block) { [1].each_subset(&block) }, ->(block) { 5.each_bit(&block) },
             ->(block) { [1].subset_sums(by: block) }, ->(block) { Combinum.product(Set[1], Set[2], &block) },
             ->(block) { [1].each_subset(size: answering(:to_int, &block)) }, ->(block) { [1].each_subset.count(&block) },
             ->(block) { [[1]].each_subset.sample(random: answering(:rand, &block)) },
             ->(block) { Combinum.product([answering(:==, &block)]).include?([1]) }]
  RUBY

  def test_it_is_raised_once_and_gains_no_cause
    assert_survives(CALLS + <<~RUBY)
      CALLS.each_with_index do |call, index|
        raises = 0
        begin
          raise IOError
        rescue IOError
          TracePoint.new(:raise) { raises += 1 }.enable { call.call(proc { raise KeyError, "mine", cause: nil }) }
        end
        abort "no exception"
      rescue KeyError => e
        check [raises, e.cause] == [1, nil], "call \#{index}"
      end
    RUBY
  end

  def test_a_signal_handler_may_raise_while_a_throw_unwinds
    assert_survives(CALLS + <<~RUBY)
      seen = Set[]
      trap(:USR1) do
        seen << [1].each_subset.first(2**64) << Combinum.product(1..2**200, Set[1], (1..3).each_subset).include?(1)
        CALLS.sample.call(proc { raise KeyError })
      rescue StandardError => e
        seen << e.class
      end
      parent = Process.pid
      sender = fork { 1500.times { Process.kill(:USR1, parent) && sleep(0.0004) } }
      catch(:done) { throw :done } until Process.wait(sender, Process::WNOHANG)
      check seen == Set[[[], [1]], false, KeyError], seen.inspect
    RUBY
  end

  def test_a_signal_handler_may_rescue_while_a_jump_leaves_a_walk
    assert_survives(<<~RUBY)
      trap(:USR1) { survive { raise IOError } }
      items = (1..4).each_subset
      jumps = [-> { items.find { _1.size == 1 } == [1] }, -> { Combinum.product(Set[1], Set[2]).first == [1, 2] },
               -> { items.prune { false }.first == [] }, -> { catch(:out) { items.map { throw :out, true } } },
               -> { items.map { raise KeyError } }]
      parent = Process.pid
      sender = fork { 3000.times { Process.kill(:USR1, parent) && sleep(0.0002) } }
      until Process.wait(sender, Process::WNOHANG)
        (jumps * 40).each do |jump|
          check jump.call == true, "the value"
        rescue KeyError
          next
        rescue LocalJumpError => e
          check e.message.include?("signal handler"), e.message
        end
      end
    RUBY
  end

  # The hook stands in for a thread that is killed, or timed out, at just that moment.
  def test_an_exception_may_be_interrupted_in_the_making
    assert_survives(<<~RUBY)
      Exception.prepend(Module.new { def initialize(*) = Thread.current[:interrupt]&.call || super })
      odd_sign = Class.new(Numeric) { def finite? = false; def infinite? = 2**70 }.new
      [-> { [1].each_subset.first(-1) }, -> { [1].each_subset(size: "") }, -> { [1].each_subset(order: :odd) },
       -> { [1].each_subset(odd: 1) }, -> { [1].each_subset(1, 2) }, -> { (1..).each_subset }, -> { 1.each_bit(1, 2) },
       -> { Integer.from_bits([2]) }, -> { [nil].subset_sums }, -> { [1, ""].next_permutation! },
       -> { [].each_pairing.tap(&:next).next }, -> { Combinum.grid(a: 1) }, -> { [1].each_subset.prune },
       -> { [odd_sign].subset_sums }].each_with_index do |call, index|
        [-> { Thread.current.kill }, -> { throw :out }].each do |interrupt|
          thread = Thread.new { (Thread.current[:interrupt] = interrupt) && catch(:out) { call.call || :answered } }
          check thread.value.nil?, "call \#{index}"
        end
      end
    RUBY
  end

  def test_a_pool_may_kill_a_worker_that_keeps_raising
    assert_survives(<<~RUBY)
      15.times do
        worker = Thread.new { loop { survive { [1].each_subset.first(-1) } } }
        sleep 0.001
        check worker.kill.join.status == false, "the worker"
      end
    RUBY
  end

  def test_what_the_extension_rescues_leaves_no_trace
    assert_survives(<<~RUBY)
      check Combinum.product(1..2000, Enumerator.new(-> { raise IOError }) { nil }).to_a == [] && $!.nil?, "$!"
    RUBY
  end
end
