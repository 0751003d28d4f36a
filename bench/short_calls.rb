# frozen_string_literal: true

# What a call costs on a handful of elements, and when its items are collected.

require "set"

lists = "sizes = %w[S M L]; set = sizes.to_set; flags = [true, false]; cards = [2, 3, 5, 7, 11]; digits = [*0..9]"

[["product of 3 x 2, to_a", 0.8, 2000, "Combinum.product(sizes, flags).to_a", "sizes.product(flags)"],
 ["product of 3 x 2, map", 0.7, 2000, "Combinum.product(sizes, flags).map { _1 }", "sizes.product(flags).map { _1 }"],
 ["product of 10**3, to_a", 1.2, 100, "Combinum.product(digits, digits, digits).to_a",
  "digits.product(digits, digits)"],
 ["grid of 3 x 2, to_a", 0.6, 2000, "Combinum.grid(size: sizes, flag: flags).to_a",
  "sizes.product(flags).map { |size, flag| { size:, flag: } }"],
 ["2 of 5, with a block", 0.7, 2000, "cards.each_subset(size: 2) { _1 }", "cards.combination(2) { _1 }"],
 ["2 of 5, to_a", 0.7, 2000, "cards.each_subset(size: 2).to_a", "cards.combination(2).to_a"],
 ["2 of 10, with a block", 0.9, 1000, "digits.each_subset(size: 2) { _1 }", "digits.combination(2) { _1 }"],
 ["2 of 10, to_a", 1.0, 1000, "digits.each_subset(size: 2).to_a", "digits.combination(2).to_a"],
 ["5 cut in two", 0.7, 2000, "cards.each_split(parts: 2) { _1 }", "1.upto(4) { [cards.take(_1), cards.drop(_1)] }"],
 ["product of a Set of 3 and 2, to_a", nil, 500, "Combinum.product(set, flags).to_a", "set.to_a.product(flags)"]]
  .each do |name, target, turns, ours, peer|
    compare_calls "short: #{name}", target, lists, turns, bundle: nil, ours:, peer:
  end
