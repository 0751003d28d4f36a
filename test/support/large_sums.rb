# frozen_string_literal: true

require "digest"

# Seeded questions about sums that are too large for brute force. People store positions and seeds,
# so the answers must stay what they were in the first release that gave them.
module LargeSums
  SHAPES = {
    "scores" => [120, ->(random) { random.rand(1..100) }],
    "amounts" => [28, ->(random) { random.rand(1000..500_000) }],
    "signed" => [40, ->(random) { random.rand(-300..700) }],
    "coins" => [90, ->(random) { [0, 1, 5, 10, 25, 100].sample(random:) }],
    "round" => [60, ->(random) { (random.rand(1..40) * 50) + (random.rand(12).zero? ? random.rand(50) : 0) }],
    "close" => [26, ->(random) { (10**12) + random.rand(10**6) }],
    "long" => [22, ->(random) { random.rand(10**30) }]
  }.freeze

  module_function

  # A digest of each shape's answers.
  def digests
    SHAPES.each_with_index.to_h do |(name, (count, draw)), seed|
      random = Random.new(seed)
      weights = Array.new(count) { draw.call(random) }
      [name, Digest::SHA256.hexdigest(limits(weights, random).map { answers(weights, **_1) }.inspect)[0, 16]]
    end
  end

  def limits(weights, random)
    [4, weights.size / 3].flat_map do |size|
      total = weights.sample(size, random:).sum
      [{ sum: total }, { sum: total, size: }, { sum: total - 40..total, size: ..size + 1 }, { sum: total.., size: }]
    end
  end

  def answers(weights, **limits)
    positions = weights.each_index
    limits[:by] = weights.method(:at)
    best = %i[most fewest max_sum min_sum].map { positions.best_subset(prefer: _1, **limits) }
    firsts = %i[size largest_first binary lex].map { positions.each_subset(order: _1, **limits).first(2) }
    value = ->(at) { (at * 37 % 101) - 20 }
    [best, firsts, positions.count_subsets(**limits), positions.best_subset(maximize: value, **limits).sum(&value),
     draws(positions, limits)]
  end

  def draws(positions, limits)
    return unless limits[:size] == 4

    %i[size binary].map { positions.each_subset(order: _1, **limits).sample(random: Random.new(1)) }
  end
end
