# frozen_string_literal: true

# The advice of docs/contests.md on what to write. Here "ours" is the call to write, and "peer" the one not to.

random = Random.new(1)
scores = Array.new(16) { Array.new(16) { random.rand(2**30) } }
best_pairing = -> { (0...16).each_pairing.backtrack(0) { |total, (a, b)| total ^ scores[a][b] }.max }
puts

Harness.compare "advice: backtrack against a plain walk", nil,
                ours: best_pairing,
                peer: -> { (0...16).each_pairing.map { _1.inject(0) { |total, (a, b)| total ^ scores[a][b] } }.max }

loads = Array.new(22) { random.rand(1..100) }
subsets = loads.each_subset(order: :lex)
cap = loads.sum / 2
Harness.compare "advice: backtrack against prune", nil,
                ours: -> { subsets.backtrack(0) { |sum, load| sum + load if sum + load <= cap }.count },
                peer: -> { subsets.prune { _1.sum > cap }.count }

def greatest_by_block(list)
  best = 0
  list.each_subset do |subset|
    score = subset.sum % 1009
    best = score if score > best
  end
  best
end
Harness.compare "advice: a literal block against map and max", nil,
                ours: -> { greatest_by_block(loads) }, peer: -> { loads.each_subset.map { _1.sum % 1009 }.max }

def stairs_modulo(total, prime)
  ways = [0, 0, 0, 0, 0, 1]
  total.times do
    ways << (ways.sum % prime)
    ways.shift
  end
  ways.last
end
Harness.compare "advice: a table modulo a prime against size", nil,
                ours: -> { stairs_modulo(100_000, 1_000_000_007) },
                peer: -> { 100_000.each_composition(from: 1..6).size % 1_000_000_007 }
