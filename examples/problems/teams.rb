# frozen_string_literal: true

# Divide N players (N <= 10) into exactly T teams. A team's strength is the sum of its players'.
# How small can the gap between the strongest team and the weakest be?
#
# Input: N and T, then the N strengths.

require "combinum"

_, count = gets.split.map(&:to_i)
strengths = gets.split.map(&:to_i)

gaps = strengths.each_set_partition(parts: count).map do |teams|
  weakest, strongest = teams.map(&:sum).minmax
  strongest - weakest
end
puts gaps.min
