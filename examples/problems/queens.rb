# frozen_string_literal: true

# In how many ways can N queens (N <= 11) stand on an N by N board, so that none can take another?
#
# Input: N.

require "combinum"

# A permutation has one queen in each row and column, so only the diagonals are left to check.
boards = (0...gets.to_i).each_distinct_permutation.prune do |*placed, last|
  placed.each_with_index.any? { |column, row| (column - last).abs == placed.size - row }
end
puts boards.count
