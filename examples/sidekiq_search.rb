# frozen_string_literal: true

# Splits a search across machines with Sidekiq: how many ways to pick 8 of 1..24 so that their squares
# add up to a square? REDIS_URL says where Redis is.
#
#   sidekiq -r ./examples/sidekiq_search.rb    on each machine
#   ruby examples/sidekiq_search.rb            once, to queue the shards and wait for their results

require "combinum"
require "securerandom"
require "sidekiq"

# Searches one shard. Sidekiq may run a job more than once, so the result is stored under the shard's
# number, and not added to a total.
class SquareSumsJob
  include Sidekiq::Job

  def self.results_key(search) = "square_sums:#{search}"

  def perform(search, index, shards)
    found = (1..24).each_subset(size: 8).shard(index, of: shards).count { square_sum?(_1) }
    Sidekiq.redis { |redis| redis.hset(self.class.results_key(search), index, found) }
  end

  private

  def square_sum?(numbers)
    total = numbers.sum { _1 * _1 }
    Integer.sqrt(total)**2 == total
  end
end

if $PROGRAM_NAME == __FILE__
  shards = 16
  search = ARGV.fetch(0) { SecureRandom.uuid }
  shards.times { |index| SquareSumsJob.perform_async(search, index, shards) }

  results = -> { Sidekiq.redis { |redis| redis.hvals(SquareSumsJob.results_key(search)) } }
  sleep 0.1 until results.call.size == shards
  puts results.call.sum(&:to_i)
end
