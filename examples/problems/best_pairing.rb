# frozen_string_literal: true

# N dancers (N even, N <= 16) pair off. Each pair has a score, and the ball's is the XOR of them all.
# How high can it be?
#
# Input: N, then N rows of N scores.

require "combinum"

scores = Array.new(gets.to_i) { gets.split.map(&:to_i) }
puts scores.each_index.each_pairing.backtrack(0) { |total, (a, b)| total ^ scores[a][b] }.max
