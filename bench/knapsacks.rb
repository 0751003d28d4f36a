# frozen_string_literal: true

# The classic families of Pisinger's "Where are the hard knapsack problems?" (2005), with weights up to
# 10,000, and a capacity of half their total.

range = 10_000
tenth = range / 10
weighed = ->(&value) { ->(random) { random.rand(1..range).then { [_1, value.call(_1, random)] } } }
families = {
  "uncorrelated" => weighed.call { |_, random| random.rand(1..range) },
  "weakly correlated" => weighed.call { |weight, random| random.rand([weight - tenth, 1].max..weight + tenth) },
  "subset sum" => weighed.call { |weight, _| weight },
  "strongly correlated" => weighed.call { |weight, _| weight + tenth },
  "inverse strongly correlated" => ->(random) { random.rand(1..range).then { [_1 + tenth, _1] } },
  "almost strongly correlated" => weighed.call { |weight, random| weight + tenth + random.rand(-20..20) },
  "similar weights" => ->(random) { [random.rand(100_000..100_100), random.rand(1..1000)] }
}
puts

families.each_with_index do |(family, draw), index|
  (index < 3 ? { 1000 => 100, 10_000 => 100 } : { 1000 => 1000 }).each do |count, most|
    random = Random.new(Integer(ENV.fetch("SEED", 1)))
    items = Array.new(count) { draw.call(random) }
    Harness.at_most("knapsacks: #{count} #{family}", most, "ms") do
      Harness.best_times(-> { items.best_subset(sum: ..items.sum(&:first) / 2, by: :first, maximize: :last) })[0] * 1000
    end
  end
end
