# frozen_string_literal: true

require "open3"
require "rbconfig"

# Runs Ruby in a process of its own, under caps on memory and time.
module Processes
  ROOT = File.expand_path("../..", __dir__)
  # The variables through which Bundler would reach into a child.
  UNBUNDLED = (ENV.keys.grep(/\ABUNDLE/) + %w[RUBYOPT RUBYLIB]).to_h { [_1, nil] }.freeze
  # Without this, each thread's malloc arena would reserve address space under the cap.
  CHILD = UNBUNDLED.merge("MALLOC_ARENA_MAX" => "2").freeze

  # Returns standard output, standard error and the status.
  def capture(*command, env: {}, input: "", seconds: 120, **options)
    Open3.popen3(CHILD.merge(env), *command, pgroup: true, **options) do |stdin, stdout, stderr, child|
      readers = [stdout, stderr].map { |stream| Thread.new { stream.binmode.read } }
      Thread.new { feed(stdin, input) }
      finished = child.join(seconds)
      Process.kill(:KILL, -child.pid) unless finished
      streams = readers.map { _1.value.force_encoding(Encoding::UTF_8) }
      assert finished, "still running after #{seconds} s: #{command.last}\n#{streams.join}"
      [*streams, child.value]
    end
  end

  # The standard output of a command that must succeed.
  def output_of(*command, **options)
    out, err, status = capture(*command, **options)
    assert_predicate status, :success?, "#{command.last}\n#{out}\n#{err[0, 3000]}"
    out
  end

  # The standard output of a script that can load the gem. It must succeed without a warning.
  def ruby_output(script, megabytes: 2048, **options)
    ruby = [RbConfig.ruby, "-w", "-W:no-experimental", "-I#{ROOT}/lib", "-r#{__dir__}/memory_cap"]
    out, err, status = capture(*ruby, "-e", script, env: { "MEGABYTES" => megabytes.to_s }, rlimit_core: 0, **options)
    assert status.success? && err.empty?, "#{status}\n#{script}\n#{out}\n#{err[0, 3000]}"
    out
  end

  # Runs a script that has test/support/every_call.rb, and that must reach its end.
  def assert_survives(script, **options)
    assert_equal "end", ruby_output("require #{"#{__dir__}/every_call".dump}\n#{script}\nprint 'end'", **options)
  end

  private

  def feed(stdin, input)
    stdin.binmode.write(input)
    stdin.close
  rescue Errno::EPIPE, IOError
    nil
  end
end
