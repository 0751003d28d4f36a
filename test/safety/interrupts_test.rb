# frozen_string_literal: true

require "test_helper"

# Uninterrupted, these calls would outlast the cap on time. `rake bench` measures the delay.
class InterruptsTest < Minitest::Test
  parallelize_me!

  def assert_stops_every_long_call(how)
    assert_survives(<<~RUBY, seconds: 60)
      require "timeout"
      require #{"#{ROOT}/bench/long_calls".dump}
      LONG_CALLS.each do |name, call|
        returned = false
        work = -> { call.call; returned = true }
        #{how}
        check !returned, name
      end
      check (1..3).each_subset.size == 8, "afterward"
    RUBY
  end

  def test_timeout
    assert_stops_every_long_call("begin; Timeout.timeout(0.02) { work.call }; rescue Timeout::Error; end")
  end

  # This thread wakes only if the busy one lets it run.
  def test_thread_kill
    assert_stops_every_long_call("Thread.new(&work).tap { sleep 0.02 }.kill.join")
  end

  def test_ctrl_c
    assert_stops_every_long_call(<<~RUBY)
      trap(:INT, "DEFAULT")
      sender = spawn("sleep 0.05; kill -INT \#{$$}")
      begin; work.call; rescue Interrupt; Process.wait(sender); end
    RUBY
  end

  def test_a_handler_that_returns_leaves_the_answer_right
    assert_survives(<<~RUBY)
      expected = (1..900).each_set_partition.size
      items = (1..900).each_set_partition
      inner = nil
      trap(:USR1) { inner = items.size; GC.compact }
      sender = spawn("sleep 0.01; kill -USR1 \#{$$}")
      outer = items.size
      sleep 0.01 until inner
      Process.wait(sender)
      check [outer, inner] == [expected] * 2, "sizes"
    RUBY
  end
end
