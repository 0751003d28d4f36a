# frozen_string_literal: true

# A truck carries at most W. Each of N parcels (N <= 100) has a weight and a value, both up to
# 10**9. What is the most value that it can take?
#
# Input: N and W, then a line for each parcel with its weight and its value.

require "combinum"

count, capacity = gets.split.map(&:to_i)
parcels = Array.new(count) { gets.split.map(&:to_i) }

puts parcels.best_subset(sum: ..capacity, by: :first, maximize: :last).sum(&:last)
