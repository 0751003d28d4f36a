# frozen_string_literal: true

# What loading costs, and how time and memory grow with the work.

def at_most(...) = Harness.at_most(...)

puts

# Loading cannot be taken back, so these run in processes of their own.
indexing = "def run = (#{Harness.unrolled_source("n[7]", 10_000, "n = 12_345")}); 100.times { run }"
[["require and using", 'require "combinum"; using Combinum::Refinements', 1.0],
 ["the overrides", 'require "combinum/overrides"', nil]].each do |label, setup, target|
  next unless Harness.wanted?(name = "n[i] after #{label}, against before")

  Harness.report(name, target, *Harness.best(*[setup, ""].map { |it| -> { Harness.seconds_in_process(it, indexing) } }))
end

at_most('require "combinum"', 5, "ms") do
  Harness.best(-> { Harness.seconds_in_process("", 'require "combinum"') }).first * 1000
end

%i[size largest_first binary lex].each do |order|
  at_most("a jump into the subsets of 1,000, #{order.inspect}", 5, "ms") do
    position = Random.new(1).rand(2**1000)
    Harness.best_times(-> { (1..1000).each_subset(order:)[position] }).first * 1000
  end
end

{ "40 weights up to 10**9" => [40, 10**9], "200 weights up to 1,000" => [200, 1000] }.each do |label, (count, most)|
  random = Random.new(1)
  weights = Array.new(count) { random.rand(1..most) }
  %i[count_subsets best_subset].each do |query|
    at_most("#{query}, #{label}", 500, "ms") do
      Harness.best_times(-> { weights.public_send(query, sum: ..weights.sum / 2) }).first * 1000
    end
  end
end

at_most("a stretch: time per item, against the whole", 1.1, "times as long") do
  whole = (1..20).each_subset(size: 10)
  Harness.best_times(-> { whole[1..].each { |x| x } }, -> { whole.each { |x| x } }).inject(:/)
end

# Each walk has about ten times the items at the second size, and items of the same length.
{
  "each_subset" => ["(1..%d).each_subset(size: 6)", 23, 33],
  "each_split" => ["(1..%d).each_split(parts: 6)", 29, 45],
  "product" => ["Combinum.product(1..%d, 1..100, 1..100)", 10, 100]
}.each do |method, (template, *sizes)|
  calls = sizes.map { format(template, _1) }
  at_most("#{method}: time per item, at ten times the items", 1.25, "times as long") do
    walks = calls.map { |call| Object.new.instance_eval(call) }
    times = Harness.best_times(*walks.map { |walk| -> { walk.each { |x| x } } })
    (times[1] / walks[1].size) / (times[0] / walks[0].size)
  end
  next unless File.exist?("/proc/self/status")

  at_most("#{method}: peak memory, at ten times the items", 1.1, "times as much") do
    calls.map { Harness.peak_kilobytes("#{_1}.each { |x| x }") }.reverse.inject(:/)
  end
end

{
  "bit_reverse" => ->(n) { n.bit_reverse },
  "bit_count" => ->(n) { n.bit_count },
  "bit_slice" => ->(n) { n.bit_slice(1..) },
  "swap_bits" => ->(n) { n.swap_bits(0, 9..) },
  "each_bit" => ->(n) { n.each_bit { |x| x } }
}.each do |method, work|
  at_most("#{method}: time per bit, at ten times the bits", 1.5, "times as long") do
    numbers = [100_000, 1_000_000].map { Random.new(1).rand(1 << _1) }
    short, long = Harness.best_times(*numbers.map { |number| -> { 5.times { work[number] } } })
    long / short / 10
  end
end
