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

  def test_what_the_extension_rescues_leaves_no_trace
    assert_survives(<<~RUBY)
      check Combinum.product(1..2000, Enumerator.new(-> { raise IOError }) { nil }).to_a == [] && $!.nil?, "$!"
    RUBY
  end
end
