# frozen_string_literal: true

# The two heuristics of docs/recipes.md against the greedy methods that people use, over twenty seeds.

require_relative "../test/support/recipes"

recipes = Object.new.extend(Recipes)
inputs = ->(length, range) { (1..20).map { |seed| Random.new(seed).then { |r| Array.new(length) { r.rand(range) } } } }
slowest = ->(lists, &work) { 1000 * lists.map { |list| Harness.seconds { work.call(list) } }.max }

greedy_deal = lambda do |weights, count|
  weights.sort.reverse.each_with_object(Array.new(count) { [] }) { |weight, groups| groups.min_by(&:sum) << weight }
end
first_fit_decreasing = lambda do |weights, capacity|
  weights.sort.reverse.each_with_object([]) do |weight, bins|
    bin = bins.find { _1.sum + weight <= capacity }
    bin ? bin << weight : bins << [weight]
  end
end
excess = ->(groups) { 100 * ((groups.map(&:sum).max * groups.size / groups.flatten.sum) - 1) }
puts

if Harness.wanted?("recipes: even_groups")
  lists = inputs.call(70, 0.5..120.0)
  [["ours", recipes.method(:even_groups)], ["greedy", greedy_deal]].each do |name, method|
    above = lists.map { excess.call(method.call(_1, 8)) }
    puts format("recipes: even_groups, 70 in 8, %<name>s: %<mean>.4f%% above the ideal, %<worst>.4f%% at worst",
                name:, mean: above.sum / above.size, worst: above.max)
  end
end
Harness.at_most("recipes: even_groups, 900 in 12, slowest", 1000, "ms") do
  slowest.call(inputs.call(900, 0.5..120.0)) { recipes.even_groups(_1, 12) }
end
Harness.at_most("recipes: even_groups, 58,000 in 12, slowest", 1000, "ms") do
  slowest.call(inputs.call(58_000, 0.5..120.0)) { recipes.even_groups(_1, 12) }
end

packings = {
  "500 sizes from 20 to 100 in bins of 150" => [500, 20..100, 150],
  "100 parcels of 100 to 2,500 in bins of 4,000" => [100, 100..2500, 4000],
  "1,000 files of 10 MB to 2 GB on disks of 4.7 GB" => [1000, (10**7)..(2 * (10**9)), 4_700_000_000]
}
packings.each do |name, (length, range, capacity)|
  next unless Harness.wanted?("recipes: bins, #{name}")

  lists = inputs.call(length, range)
  methods = [recipes.method(:bins), first_fit_decreasing]
  ours, greedy = methods.map { |method| lists.sum { method.call(_1, capacity).size }.fdiv(lists.size) }
  puts "recipes: bins, #{name}: ours #{ours}, first fit decreasing #{greedy}, " \
       "slowest #{slowest.call(lists) { recipes.bins(_1, capacity) }.round} ms"
end
