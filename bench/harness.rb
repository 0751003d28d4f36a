# frozen_string_literal: true

require "English"
require "json"
require "rbconfig"

# Times two ways of doing the same work, and prints their ratio beside a target.
module Harness
  ROUNDS = Integer(ENV.fetch("ROUNDS", 7))
  LIB = File.expand_path("../lib", __dir__)

  module_function

  def wanted?(name) = ARGV.empty? || ARGV.any? { name.include?(_1) }

  def now = Process.clock_gettime(Process::CLOCK_MONOTONIC)

  def seconds
    GC.start
    start = now
    yield
    now - start
  end

  # The least result of each measurement, taken in turns so that all meet the same noise.
  def best(*measurements) = Array.new(ROUNDS) { measurements.map(&:call) }.transpose.map(&:min)

  def best_times(*works) = best(*works.map { |work| -> { seconds(&work) } })

  def compare(name, target, ours:, peer:)
    report(name, target, *best_times(ours, peer)) if wanted?(name)
  end

  # A row with no `target` is there for information.
  def report(name, target, ours, peer)
    ratio = peer / ours
    puts format("%-52<name>s %9.2<ours>f ms %9.2<peer>f ms %8.2<ratio>f %7<target>s  %<verdict>s",
                name:, ours: ours * 1000, peer: peer * 1000, ratio:, target:,
                verdict: target && verdict(ratio >= target))
  end

  # Prints the block's figure, which should not pass `most`.
  def at_most(name, most, unit)
    return unless wanted?(name)

    figure = yield
    puts format("%-52<name>s %9.2<figure>f %-24<unit>s %7<most>s  %<verdict>s",
                name:, figure:, unit:, most: "<= #{most}", verdict: verdict(figure <= most))
  end

  def verdict(met) = met ? "ok" : "MISSED"

  # Source for a `while` loop that runs `call` ten times a turn, so that the loop's own cost is small.
  def unrolled_source(call, turns, setup) = "#{setup}; t = 0; while t < #{turns}; #{"x = #{call}; " * 10}t += 1; end; x"

  # A lambda that runs `call` ten times `turns` times. It goes through a method, as a JIT needs.
  def unrolled(call, turns, setup)
    holder = Module.new
    holder.module_eval(<<~RUBY, __FILE__, __LINE__ + 1)
      # def self.run = (n = 5; t = 0; while t < 1000; x = n[1]; ...; t += 1; end; x)
      def self.run = (#{unrolled_source(call, turns / 100, setup)})
    RUBY
    -> { 100.times { holder.run } }
  end

  # The block's value and its CPU seconds in a child process, or nil if it is refused or passes a cap.
  def capped(seconds, &)
    reader, writer = IO.pipe
    child = fork { report_capped(seconds, writer, &) }
    writer.close
    reader.read.then { JSON.parse(_1) unless _1.empty? }
  ensure
    Process.wait(child)
    reader.close
  end

  def report_capped(seconds, writer)
    Process.setrlimit(:CPU, seconds)
    Process.setrlimit(:AS, 2 << 30)
    start = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID)
    value = yield
    writer.write([value, Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID) - start].to_json)
  rescue RangeError, NoMemoryError, SystemStackError
    nil
  ensure
    warn $ERROR_INFO.full_message if $ERROR_INFO
    exit!
  end

  # The number that a script prints in a new process.
  def in_process(script) = Float(IO.popen([RbConfig.ruby, "-I", LIB, "-e", script], &:read))

  # The peak memory of a script in a new process, on Linux.
  def peak_kilobytes(script)
    in_process("require 'combinum'; #{script}; print File.read('/proc/self/status')[/VmHWM:\\s*(\\d+)/, 1]")
  end

  # The seconds that `work` takes in a new process, after `setup`.
  def seconds_in_process(setup, work)
    clock = "Process.clock_gettime(Process::CLOCK_MONOTONIC)"
    in_process("#{setup}\nstart = #{clock}\n#{work}\nprint #{clock} - start")
  end
end

# A row's `target` is the gem's, and `bundle` is that of the templates.
def compare(name, target, bundle: 0.9, **works) = Harness.compare(name, PLAIN ? bundle : target, **works)

def compare_calls(name, target, setup, turns, **calls)
  compare(name, target, **calls.to_h do |key, call|
                            [key, key == :bundle ? call : Harness.unrolled(call, turns, setup)]
                          end)
end
