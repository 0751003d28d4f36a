# frozen_string_literal: true

# A jump on the templates against the same jump in the gem, each in a process of its own.

puts
["(1..1000).each_subset", "(1..1000).each_subset(order: :binary)", "(1..1000).each_subset(order: :lex, size: 400..600)",
 "(1..10_000).each_subset", "(1..100_000).each_subset(size: 3)", "(3**1000).each_submask(size: 300)",
 "(1..1000).each_split", "(10**30).each_composition(parts: 9)", "300.each_composition(min: 2)", "1000.each_partition",
 "20_000.each_partition(parts: 4)", "500.each_partition(parts: 20..90)", "(1..500).each_set_partition",
 "(1..1000).each_pairing", "(0...1000).each_derangement", "(1..1000).each_distinct_permutation",
 "([*1..30] * 3).each_distinct_permutation(45)", "([*1..300] * 3).each_distinct_combination(400)",
 "Combinum.product(*[1..10] * 1000)"].map { [_1, "#{_1}.then { |s| s.rank(s[s.size / 3]) }"] }
  .push(["11_160.each_partition.size"] * 2).each do |name, jump|
  Harness.at_most("jumps: #{name}", 100, "times as long as the gem") do
    setups = ["require #{File.expand_path("../templates/combinum", __dir__).dump}", 'require "combinum"']
    setups.map { |setup| Array.new(3) { Harness.seconds_in_process(setup, jump) }.min }.inject(:/)
  end
end
