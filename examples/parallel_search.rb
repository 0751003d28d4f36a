# frozen_string_literal: true

# Splits a search across processes: how many ways to pick 8 of 1..24 so that their squares add up
# to a square?

require "combinum"
require "parallel"

SHARDS = 8

def square_sum?(numbers)
  total = numbers.sum { _1 * _1 }
  Integer.sqrt(total)**2 == total
end

# A worker needs only the input and (index, SHARDS): it jumps straight to its own stretch.
counts = Parallel.map(0...SHARDS, in_processes: 2) do |index|
  (1..24).each_subset(size: 8).shard(index, of: SHARDS).count { square_sum?(_1) }
end
puts counts.sum
