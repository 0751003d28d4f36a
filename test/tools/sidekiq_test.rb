# frozen_string_literal: true

require "test_helper"

# The Sidekiq example, with a Redis of its own on a Unix socket, and two worker processes.
class SidekiqTest < Minitest::Test
  EXAMPLE = "#{ROOT}/examples/sidekiq_search.rb".freeze

  def setup
    @children = []
    skip_without_gem "sidekiq"

    @folder = Dir.mktmpdir
    @socket = "#{@folder}/redis.sock"
    @env = CHILD.merge("REDIS_URL" => "unix://#{@socket}", "RUBYLIB" => "#{ROOT}/lib")
  end

  def teardown
    @children.reverse_each do |child|
      Process.kill(:KILL, child)
      Process.wait(child)
    end
    FileUtils.remove_entry(@folder) if @folder
  end

  def start(name, *command)
    @children << spawn(@env, *command, chdir: @folder, %i[out err] => "#{@folder}/#{name}.log")
  end

  def logs = Dir["#{@folder}/*.log"].map { File.read(_1) }
  def jobs_done = logs.join.scan(/elapsed=.* done/).size

  def wait_until
    600.times { yield ? return : sleep(0.1) }
    flunk "timed out:\n#{logs.join}"
  end

  # Sidekiq logs to standard output, ahead of the result.
  def search = output_of(RbConfig.ruby, EXAMPLE, "one search", env: @env).lines.last

  def start_redis
    start("redis", "redis-server", "--port", "0", "--unixsocket", @socket, "--save", "", "--dir", @folder)
    wait_until { File.socket?(@socket) }
  end

  def test_without_a_worker_the_wait_ends_with_a_message
    start_redis
    _, err, status = capture(RbConfig.ruby, EXAMPLE, env: @env.merge("WAIT" => "0.3"))
    assert_equal 1, status.exitstatus
    assert_match(/0 of 16 shards are done.*worker/, err)
  end

  def test_workers_agree_with_a_serial_search_however_often_a_job_runs
    start_redis
    2.times { start("worker #{_1}", "sidekiq", "-r", EXAMPLE, "-c", "1", "-v") }
    wait_until { logs.grep(/Starting processing|Client Middleware/).size == 2 }

    squares = (1..100).to_set { _1 * _1 }
    serial = (1..24).map { _1 * _1 }.combination(8).count { squares.include?(_1.sum) }
    assert_equal "#{serial}\n", search
    search
    wait_until { jobs_done == 32 }
    assert_equal "#{serial}\n", search
    assert_equal 2, logs.grep(/elapsed=.* done/).size
    assert_includes 1..86_400, Integer(output_of("redis-cli", "-s", @socket, "ttl", "square_sums:one search"))
  end
end
