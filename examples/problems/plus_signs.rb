# frozen_string_literal: true

# Put a + into any of the gaps of a digit string (at most 15 digits), or into none, and work out
# the sum. What do all the sums that can be made this way add up to?
#
# Input: the digit string.

require "combinum"

digits = gets.chomp.chars
puts(digits.each_split.sum { |parts| parts.sum { _1.join.to_i } })
