# frozen_string_literal: true

require_relative "long_calls"

# The seconds from a SIGINT, sent `wait` seconds into the call, to its Interrupt.
def delay_of_interrupt(call, wait)
  reader, writer = IO.pipe
  sender = fork do
    sleep wait
    writer.puts(Harness.now)
    Process.kill(:INT, Process.ppid)
    exit!
  end
  call.call
  sleep
rescue Interrupt
  (Harness.now - Float(reader.gets)).tap { Process.wait(sender) }
end

trap(:INT, "DEFAULT")
LONG_CALLS.each do |label, call|
  Harness.at_most("Ctrl-C stops #{label}", 100, "ms, worst of three") do
    [0.05, 0.3, 0.9].map { |wait| GC.start.then { delay_of_interrupt(call, wait) } }.max * 1000
  end
end
