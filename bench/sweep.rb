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

  # Few subsets of these have the same total.
  LARGE_KINDS = {
    "millions" => ->(random) { random.rand(1..10**8) },
    "billions" => ->(random) { random.rand(1..10**10) },
    "serials" => ->(random) { random.rand(1..10**15) }
  }.freeze

  attr_reader :list, :pairs, :small, :large, :six, :half

  def initialize(kind, size, random)
    @list = Array.new(size) { (KINDS[kind] || LARGE_KINDS.fetch(kind)).call(random) }
    @pairs = @list.map { [_1, _1.abs + random.rand(1..(_1.abs / 3) + 5)] }
    @small, @large, @six = [3, 20, 6].map { @list.sample(_1, random:).sum }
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

# For the large kinds, with the lengths of list that suit each question.
of_six = [50, 80, *([170] unless PLAIN)]
six_by_halves = ->(i) { Peers.total_of_six(i.list, i.six) }
LARGE_QUESTIONS = {
  "first of 6" => [of_six, ->(i) { i.list.each_subset(sum: i.six, size: 6, order: :binary).first.sum }, six_by_halves],
  "best of 6" => [of_six, ->(i) { i.list.best_subset(sum: i.six, size: 6).sum }, six_by_halves],
  "fullest of few" => [PLAIN ? [30, 36] : [36, 40, 42],
                       ->(i) { i.list.best_subset(sum: ..i.half, prefer: :max_sum).sum },
                       ->(i) { Peers.fullest_of_few(i.list, i.half) }]
}.freeze

# One question on each kind and size of input.
class SweepRow
  CAP = 2
  FLOOR = PLAIN ? 1.0 : 0.25
  INPUTS = Hash.new { |made, cell| made[cell] = SweepInput.new(*cell, Random.new(Integer(ENV.fetch("SEED", 1)))) }

  def initialize(kinds, sizes, ours, textbook)
    @cells = kinds.keys.product(sizes)
    @smallest = sizes.first
    @ours = ours
    @textbook = textbook
    @faults = []
  end

  def report(name)
    return unless Harness.wanted?(name)

    times = @cells.map { seconds_for(_1) }
    answered = times.compact.sort.map { (_1 * 1000).round(1) }
    verdict = @faults.empty? ? "ok" : "MISSED, #{@faults.join(", ")}"
    puts "#{name.ljust(22)} median #{answered[answered.size / 2]} ms, slowest #{answered.last} ms, " \
         "#{times.count(nil)} of #{times.size} over #{CAP} s: #{verdict}"
  end

  private

  def seconds_for(cell)
    input = INPUTS[cell]
    value, seconds = Harness.capped(CAP) { @ours.call(input) }
    # The smallest size checks the values too.
    return seconds if seconds && seconds <= FLOOR && cell.last > @smallest

    expected, peers_seconds = Harness.capped(CAP) { @textbook.call(input) }
    return seconds if expected.nil?

    @faults << "#{cell.join(" ")} is wrong" if seconds && value != expected
    @faults << "#{cell.join(" ")} is a cliff" if (seconds || CAP) > [FLOOR, peers_seconds].max
    seconds
  end
end

puts
sizes = PLAIN ? [40, 160] : [40, 400, 4000]
SWEEP_QUESTIONS.each { |name, calls| SweepRow.new(SweepInput::KINDS, sizes, *calls).report("sweep: #{name}") }
LARGE_QUESTIONS.each { |name, row| SweepRow.new(SweepInput::LARGE_KINDS, *row).report("sweep: #{name}") }
