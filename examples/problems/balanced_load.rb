# frozen_string_literal: true

# A ferry takes any non-empty selection of N crates (N <= 20) whose weights add up to a multiple
# of K. How many selections are there?
#
# Input: N and K, then the N weights.

require "combinum"

_, k = gets.split.map(&:to_i)
weights = gets.split.map(&:to_i)

puts(weights.each_subset(false).count { |crates| (crates.sum % k).zero? })
