# frozen_string_literal: true

# Every question about sums, on every kind of data, against the textbook method for it. SEED picks other data.
#
# A cell is a cliff if the textbook answers within the cap, and we are slower than that and than the floor.

require_relative "sweep_peers"

# One list of weights, with the totals that the questions ask for.
class SweepInput
  KINDS = {
    "grades" => ->(random) { random.rand(1..60) },
    "bills" => ->(random) { random.rand(500..250_000) },
    "skewed" => ->(random) { (300 * (1 + (1 / ((1.001 - random.rand)**0.7)))**2).to_i + random.rand(300) },
    "refunds" => ->(random) { random.rand(100..20_000) * (random.rand(8).zero? ? -1 : 1) },
    "shelf" => ->(random) { (random.rand(1..60) * 100) - [1, 1, 5, 51].sample(random:) },
    "tens" => ->(random) { (random.rand(1..300) * 50) + (random.rand(90).zero? ? random.rand(50) : 0) },
    "coins" => ->(random) { [1, 2, 5, 10, 20, 50, 100, 200].sample(random:) },
    "bytes" => ->(random) { (2**random.rand(18.0..24.0)).to_i }
  }.freeze

  attr_reader :list, :pairs, :small, :large, :half

  def initialize(kind, size, random)
    @list = Array.new(size) { KINDS.fetch(kind).call(random) }
    @pairs = @list.map { [_1, _1.abs + random.rand(1..(_1.abs / 3) + 5)] }
    @small, @large = [3, 20].map { @list.sample(_1, random:).sum }
    @half = @list.sum / 2
  end

  def packed(**options) = pairs.best_subset(by: :first, **options)&.sum(&:last)
end

# Each question has our call, and the textbook's.
SWEEP_QUESTIONS = {
  "any" => [->(i) { !i.list.best_subset(sum: i.large, prefer: :any).nil? }, lambda { |i|
                                                                              Peers.reachable?(i.list, i.large)
                                                                            }],
  "empty?" => [->(i) { !i.list.each_subset(sum: i.large + 1).empty? }, ->(i) { Peers.reachable?(i.list, i.large + 1) }],
  "first" => [->(i) { i.list.each_subset(sum: i.large).first.size }, ->(i) { Peers.least_size(i.list, i.large) }],
  "fewest" => [->(i) { i.list.best_subset(sum: i.large, prefer: :fewest).size },
               ->(i) { Peers.least_size(i.list, i.large) }],
  "fewest of 6" => [->(i) { i.list.best_subset(sum: i.small, size: ..6, prefer: :fewest).size },
                    ->(i) { Peers.least_size(i.list, i.small) }],
  "fullest" => [->(i) { i.list.best_subset(sum: ..i.half, prefer: :max_sum).sum },
                ->(i) { Peers.greatest_reachable(i.list, i.half) }],
  "fullest 10" => [->(i) { i.list.best_subset(sum: ..i.large / 2, size: 10, prefer: :max_sum)&.sum },
                   ->(i) { Peers.greatest_of_size(i.list, 10, i.large / 2) }],
  "teams" => [->(i) { i.list.best_subset(sum: ..i.half, size: i.list.size / 2, prefer: :max_sum).sum },
              ->(i) { Peers.greatest_of_size(i.list, i.list.size / 2, i.half) }],
  "knapsack" => [->(i) { i.packed(sum: ..i.half, maximize: :last) }, ->(i) { Peers.most_value(i.pairs, i.half) }],
  "cover" => [->(i) { i.packed(sum: i.half.., minimize: :last) }, ->(i) { Peers.least_value(i.pairs, i.half) }],
  "exact knapsack" => [->(i) { i.packed(sum: i.small, maximize: :last) },
                       ->(i) { Peers.most_value_of_total(i.pairs, i.small) }],
  "top 10" => [->(i) { i.packed(sum: ..i.list.max(10).sum, size: 10, maximize: :last) },
               ->(i) { i.pairs.map(&:last).max(10).sum }],
  "pairs" => [->(i) { i.list.count_subsets(sum: ..i.small, size: 2) }, ->(i) { Peers.pairs_up_to(i.list, i.small) }],
  "count" => [->(i) { i.list.count_subsets(sum: i.small) }, ->(i) { Peers.ways(i.list.map { [_1, 1] }, i.small) }],
  "distinct" => [->(i) { i.list.each_distinct_combination(sum: i.small).size },
                 ->(i) { Peers.ways(i.list.tally, i.small) }],
  "sample" => [->(i) { i.list.each_subset(sum: i.small).sample.sum }, ->(i) { Peers.drawn(i.list, i.small)&.sum }]
}.freeze

cap = 2
floor, sizes = PLAIN ? [1.0, [40, 160]] : [0.25, [40, 400, 4000]]
seed = Integer(ENV.fetch("SEED", 1))
inputs = Hash.new { |made, (kind, size)| made[[kind, size]] = SweepInput.new(kind, size, Random.new(seed)) }
puts

SWEEP_QUESTIONS.each do |question, (ours, textbook)|
  next unless Harness.wanted?(name = "sweep: #{question}")

  faults = []
  times = SweepInput::KINDS.keys.product(sizes).map do |cell|
    input = inputs[cell]
    value, seconds = Harness.capped(cap) { ours.call(input) }
    # The smallest size checks the values too.
    next seconds if seconds && seconds <= floor && cell.last > sizes.first

    expected, peers_seconds = Harness.capped(cap) { textbook.call(input) }
    next seconds if expected.nil?

    faults << "#{cell.join(" ")} is wrong" if seconds && value != expected
    faults << "#{cell.join(" ")} is a cliff" if (seconds || cap) > [floor, peers_seconds].max
    seconds
  end
  answered = times.compact.sort.map { (_1 * 1000).round(1) }
  puts "#{name.ljust(22)} median #{answered[answered.size / 2]} ms, slowest #{answered.last} ms, " \
       "#{times.count(nil)} of #{times.size} over #{cap} s: #{faults.empty? ? "ok" : "MISSED, #{faults.join(", ")}"}"
end
