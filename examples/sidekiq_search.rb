# frozen_string_literal: true

# Splits a search across machines with Sidekiq: how many ways to pick 8 of 1..24 so that their squares
# add up to a square? REDIS_URL says where Redis is.
#
#   sidekiq -c 1 -r ./examples/sidekiq_search.rb    once for each core of each machine
#   ruby examples/sidekiq_search.rb                 once, to queue the shards and wait for their results
#
# The threads of one Ruby process share one core. Without `-c 1` they would each claim a shard, and leave
# the other processes idle. WAIT is how many seconds to wait for the next result.

require "combinum"
require "securerandom"
require "sidekiq"

# Searches one shard. Sidekiq may run a job more than once, so the result is stored under the shard's
# number, and not added to a total.
class SquareSumsJob
  include Sidekiq::Job

  # Results expire this many seconds after the last one came.
  LIFETIME = 24 * 60 * 60

  def self.results_key(search) = "square_sums:#{search}"
  def self.results(search) = Sidekiq.redis { |redis| redis.hvals(results_key(search)) }.map(&:to_i)

  def perform(search, index, shards)
    found = (1..24).each_subset(size: 8).shard(index, of: shards).count { square_sum?(_1) }
    store(self.class.results_key(search), index, found)
  end

  private

  def store(key, index, found)
    Sidekiq.redis do |redis|
      redis.multi do |transaction|
        transaction.hset(key, index, found)
        transaction.expire(key, LIFETIME)
      end
    end
  end

  def square_sum?(numbers)
    total = numbers.sum { _1 * _1 }
    Integer.sqrt(total)**2 == total
  end
end

def now = Process.clock_gettime(Process::CLOCK_MONOTONIC)

# The results, once there are more than are `known`.
def wait_for_more(search, known, shards)
  seconds = Float(ENV.fetch("WAIT", 60))
  deadline = now + seconds
  while now < deadline
    results = SquareSumsJob.results(search)
    return results if results.size > known.size

    sleep 0.1
  end
  abort "#{known.size} of #{shards} shards are done, and no result came in #{seconds} s. Is a worker running?"
end

if $PROGRAM_NAME == __FILE__
  shards = 16
  search = ARGV.fetch(0) { SecureRandom.uuid }
  shards.times { |index| SquareSumsJob.perform_async(search, index, shards) }

  results = []
  results = wait_for_more(search, results, shards) until results.size == shards
  puts results.sum
end
