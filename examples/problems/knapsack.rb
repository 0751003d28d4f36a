# frozen_string_literal: true

# A truck carries at most W. Of N parcels (N <= 40, each up to 10**9), load as much weight as
# possible. Print that weight, and then how many selections reach it.
#
# Input: N and W, then the N weights.

require "combinum"

_, capacity = gets.split.map(&:to_i)
weights = gets.split.map(&:to_i)

load = weights.best_subset(sum: ..capacity, prefer: :max_sum).sum
puts load, weights.count_subsets(sum: load)
