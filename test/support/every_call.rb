# frozen_string_literal: true

# Loaded by the safety tests' subprocesses: one of every sequence, and every use of one.
require "combinum"
require "set"

def sequences(list)
  [*%i[size largest_first binary lex].map { list.each_subset(order: _1) }, list.each_split, list.each_set_partition,
   list.each_subset(sum: ..99.5, by: :size),
   list.each_set_partition(size: ..2), 9.each_partition(from: [2, 3]), Combinum.product(list.each_split, [1])[0..],
   list.each_pairing, list.each_distinct_permutation, list.each_distinct_permutation(2), list.each_derangement,
   list.each_distinct_combination(2), list.each_distinct_combination(sum: 1.., by: :size),
   list.each_split[1..], 4.each_partition, (2**70).each_composition(parts: 2)[..3],
   ((2**70) + 5).each_submask, Combinum.product(list, 2**70..(2**70) + 1), Combinum.product(list.each_entry, [1]),
   Combinum.grid(list.first => list, b: 1..2)]
end

# A sequence that is no tree is just walked.
def search(items, block) = items.inspect.match?(/each_submask|:binary|each_set_partition>/) ? items.each(&block) : yield

# The uses that take a block. Each calls it with items.
WALKS = [
  ->(items, &block) { items.each(&block) }, ->(items, &block) { items.each_in_place(&block) },
  ->(items, &block) { items.reverse_each(&block) }, ->(items, &block) { items.with_index { |item, _| block[item] } },
  ->(items, &block) { search(items, block) { items.backtrack([]) { |seen, entry| seen + [entry] }.each(&block) } },
  lambda { |items, &block|
    search(items, block) do
      items.prune do |prefix|
        prefix.size == 2 && block[prefix] && nil
      end.count
    end
  },
  ->(items, &block) { items.dup.then { |copy| loop { block[copy.next] } } }
].freeze

def jumps(items)
  [items.size, items.count, items.to_a, items[1], items[1..2].to_a, items.last(2), items.rank(items.last),
   items.sample(2, random: Random.new(1)), items.shard(1, of: 2).first, items.dup.peek, items.inspect,
   items.find_index(items.last), items.drop(1), items.first(2), items.empty?]
end

def fresh_words = Array.new(4) { "word #{_1} #{"x" * 40}" }

def check(condition, message) = condition || abort("failed: #{message}")

# Ordinary exceptions are allowed. A crash, a hang and a panic (which is `fatal`) are not.
def survive(&)
  catch(:out, &)
rescue StandardError, SystemStackError
  nil
end
