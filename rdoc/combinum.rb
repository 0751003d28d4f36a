# Made from sig/ by `rake reference`. It is documentation, and is never loaded.

module Enumerable
  # call-seq:
  #   list.each_distinct_permutation(k = nil) { |permutation| ... } -> list
  #   list.each_distinct_permutation(k = nil) -> sequence
  #
  # Yields the arrangements of +k+ elements, or of all, as <tt>permutation(k).uniq</tt> would, without
  # making the repeats.
  #
  #   %w[n o n].each_distinct_permutation.map(&:join) #=> ["nno", "non", "onn"]
  def each_distinct_permutation(*) end
  # call-seq:
  #   list.each_distinct_combination(k = nil, sum: nil, by: nil) { |combination| ... } -> list
  #   list.each_distinct_combination(k = nil, sum: nil, by: nil) -> sequence
  #
  # Yields the selections of +k+ elements with no item repeated. +k+ may be a Range, or left out for every
  # size. +sum:+ keeps those with that total, as for +each_subset+, and +by:+ is asked once for each
  # distinct value.
  #
  #   [1, 2, 2].each_distinct_combination(2).to_a #=> [[1, 2], [2, 2]]
  #   [1, 2, 2, 3].each_distinct_combination(sum: 3).to_a #=> [[3], [1, 2]]
  def each_distinct_combination(*) end
  # call-seq:
  #   list.each_derangement { |permutation| ... } -> list
  #   list.each_derangement -> sequence
  #
  # Yields the permutations that move every element from its position.
  #
  #   %w[a b c].each_derangement.map(&:join) #=> ["bca", "cab"]
  def each_derangement(*) end
end
class Array
  # call-seq:
  #   array.next_permutation! -> array or nil
  #
  # Rearranges the Array into the next permutation in <tt><=></tt> order. The last one is left as it is,
  # and gives nil.
  #
  #   [1, 3, 2].next_permutation! #=> [2, 1, 3]
  def next_permutation!(*) end
  # call-seq:
  #   array.prev_permutation! -> array or nil
  #
  # Rearranges the Array into the permutation before it in <tt><=></tt> order. The first one is left as it
  # is, and gives nil.
  #
  #   [2, 1, 3].prev_permutation! #=> [1, 3, 2]
  def prev_permutation!(*) end
end

class Integer
  # call-seq:
  #   Integer.from_bits(bits) -> integer
  #
  # Builds an Integer from +true+ or 1, and +false+, +nil+ or 0, lowest bit first.
  #
  #   Integer.from_bits([0, 0, 1, true]) #=> 0b1100
  def self.from_bits(*) end
  # call-seq:
  #   integer.each_bit(width = nil) { |bit| ... } -> integer
  #   integer.each_bit(width = nil) -> enumerator
  #
  # Yields each bit as +true+ or +false+, lowest first. A negative receiver needs +width+. For positions,
  # see +each_set_bit+.
  #
  #   0b1011.each_bit.to_a #=> [true, true, false, true]
  def each_bit(*) end
  # call-seq:
  #   integer.each_set_bit { |position| ... } -> integer
  #   integer.each_set_bit -> enumerator
  #
  # Yields the position of each set bit, ascending.
  #
  #   0b1011.each_set_bit.to_a #=> [0, 1, 3]
  def each_set_bit(*) end
  # call-seq:
  #   integer.bit_reverse(width = nil) -> integer
  #
  # Returns the bits in the opposite order, or the low +width+ of them. A negative receiver needs +width+.
  #
  #   0b1011.bit_reverse(6) #=> 0b110100
  def bit_reverse(*) end
  # call-seq:
  #   integer.bit_count -> integer
  #
  # Returns the number of set bits, where +bit_length+ gives the place of the highest.
  #
  #   0b1011.bit_count #=> 3
  def bit_count(*) end
  # call-seq:
  #   integer.trailing_zeros -> integer or nil
  #
  # Returns the position of the lowest set bit, or nil for 0.
  #
  #   0b1000.trailing_zeros #=> 3
  def trailing_zeros(*) end
  # call-seq:
  #   integer.bit_slice(index or range) -> integer
  #   integer.bit_slice(start, length) -> integer
  #
  # Returns what <tt>Integer#[]</tt> does, without building a mask, so a huge length is harmless.
  #
  #   0b1101_0110.bit_slice(2..5) #=> 0b0101
  def bit_slice(*) end
  # call-seq:
  #   integer.swap_bits(other, range) -> [integer, integer]
  #
  # Exchanges a range of bits between two Integers and returns both, the receiver's first.
  #
  #   0b1111.swap_bits(0b0000, 1..2) #=> [0b1001, 0b0110]
  def swap_bits(*) end
end

# Exhaustive search and bit work. <tt>require "combinum"</tt> adds its methods to Enumerable, Array and
# Integer, and replaces none of Ruby's own. Start from Enumerable#each_subset, Combinum.product and
# Combinum::Sequence.
module Combinum
  # The gem's methods for one file alone, after <tt>require "combinum/refinements"</tt> and
  # <tt>using Combinum::Refinements</tt>. They also give <tt>Array#to_i</tt>, which reads an Array's
  # truthy elements as set bits, lowest first.
  module Refinements
  end
end

module Enumerable
  # call-seq:
  #   list.each_split(parts: nil, size: nil) { |runs| ... } -> list
  #   list.each_split(parts: nil, size: nil) -> sequence
  #
  # Yields every way to cut the elements into consecutive runs. +parts:+ limits their number, and +size:+
  # each one's length. For groups that need not be consecutive, see +each_set_partition+.
  #
  #   (1..3).each_split(parts: 2).to_a #=> [[[1], [2, 3]], [[1, 2], [3]]]
  def each_split(*) end
  # call-seq:
  #   list.each_set_partition(parts: nil, size: nil, order: nil) { |groups| ... } -> list
  #   list.each_set_partition(parts: nil, size: nil, order: nil) -> sequence
  #
  # Yields every way to sort the elements into groups. +parts:+ limits their number, and +size:+ each
  # one's size. With +size:+ or <tt>order: :lex</tt>, the first group changes slowest.
  #
  #   (1..4).each_set_partition(size: 2).first #=> [[1, 2], [3, 4]]
  def each_set_partition(*) end
  # call-seq:
  #   list.each_pairing { |pairs| ... } -> list
  #   list.each_pairing -> sequence
  #
  # Yields every way to pair all the elements off. An odd number of them has none.
  #
  #   (1..4).each_pairing.last #=> [[1, 4], [2, 3]]
  def each_pairing(*) end
end
class Integer
  # call-seq:
  #   total.each_partition(parts: nil, from: nil) { |parts| ... } -> total
  #   total.each_partition(parts: nil, from: nil) -> sequence
  #
  # Yields every sum of positive parts that makes the receiver, largest part first. +from:+ is a Range or
  # a list of the allowed parts. Where order counts, see +each_composition+.
  #
  #   30.each_partition(from: [1, 5, 10, 25]).size #=> 18
  def each_partition(*) end
  # call-seq:
  #   total.each_composition(parts: nil, min: 1, from: nil) { |parts| ... } -> total
  #   total.each_composition(parts: nil, min: 1, from: nil) -> sequence
  #
  # Yields every ordered sum that makes the receiver, of parts of at least +min:+, or else +from:+ a Range
  # or a list. A part of 0 needs an Integer +parts:+.
  #
  #   10.each_composition(parts: 2, from: 1..6).to_a #=> [[4, 6], [5, 5], [6, 4]]
  def each_composition(*) end
end

module Combinum
  # The Sequence that Combinum.product returns. It behaves as Ruby's Enumerator::Product does.
  class Product < Sequence
    # call-seq:
    #   Combinum::Product.new(*sources) -> product
    #
    # Makes the product that Combinum.product returns.
    #
    #   Combinum::Product.new(1..2, [0]).to_a #=> [[1, 0], [2, 0]]
    def initialize(*) end
    # call-seq:
    #   product.each { |item| ... } -> product
    #   product.each -> enumerator
    #
    # Yields every item. A source that is no Array or Integer Range is asked again for each outer item.
    #
    #   Combinum.product(1..2, [0]).each.next #=> [1, 0]
    def each(*) end
    # call-seq:
    #   product.size -> integer, Float::INFINITY or nil
    #
    # Multiplies the sources' sizes, as Ruby's own product does. Where that gives nil, +count+ may still
    # know.
    #
    #   Combinum.product(1.., [0]).size #=> Float::INFINITY
    def size(*) end
  end
  # call-seq:
  #   Combinum.product(*sources) { |item| ... } -> nil
  #   Combinum.product(*sources) -> product
  #
  # Yields one value from each source in every way, with the last source varying fastest.
  #
  #   Combinum.product(%w[S M], 1..2).last #=> ["M", 2]
  def self.product(*) end
  # call-seq:
  #   Combinum.grid(axes) { |hash| ... } -> nil
  #   Combinum.grid(axes) -> sequence
  #
  # A product with names: each item is a Hash with the keys of +axes+, whose values are read once, at the
  # call.
  #
  #   Combinum.grid(a: 1..2, b: [0]).first #=> { a: 1, b: 0 }
  def self.grid(*) end
  class ::Enumerator
    # call-seq:
    #   Enumerator.product(*sources) { |item| ... } -> nil
    #   Enumerator.product(*sources) -> enumerator
    #
    # The Cartesian product of later Rubies, which the gem supplies on Ruby 3.1. For jumps on every Ruby,
    # use Combinum.product.
    #
    #   Enumerator.product(1..2, [0]).to_a #=> [[1, 0], [2, 0]]
    def self.product(*) end
  end
end

module Combinum
  # What an enumerating method returns without a block: an Enumerator that also computes an item from its
  # position and a position from its item, and whose search can be cut short.
  class Sequence < Enumerator
    # call-seq:
    #   seq.each { |item| ... } -> seq
    #
    # Yields every item, as a new object. Passes are independent, so they can nest.
    #
    #   [1].each_subset.each.to_a #=> [[], [1]]
    def each(*) end
    # call-seq:
    #   seq.each_in_place { |item| ... } -> seq
    #
    # As +each+, but refills one Array or Hash for every item. So +dup+ what you keep.
    #
    #   [].tap { |all| [1].each_subset.each_in_place { all << _1.dup } } #=> [[], [1]]
    def each_in_place(*) end
    # call-seq:
    #   seq.size -> integer
    #
    # Returns the exact number of items, without walking them.
    #
    #   (1..100).each_subset.size #=> 2**100
    def size(*) end
    # call-seq:
    #   seq.count -> integer
    #   seq.count(item) -> integer
    #   seq.count { |item| ... } -> integer
    #
    # Computes the number of items. With an argument or a block, it walks as Enumerable's does.
    #
    #   (1..100).each_subset.count #=> 2**100
    def count(*) end
    # call-seq:
    #   seq.to_a -> array
    #
    # Returns all the items, or raises RangeError at once if there are over 2**27.
    #
    #   [1].each_subset.to_a #=> [[], [1]]
    def to_a(*) end
    alias entries to_a
    # call-seq:
    #   seq.inspect -> string
    #
    # Shows the call that made the sequence.
    #
    #   [1].each_split.inspect #=> "#<Combinum::Sequence: [1]:each_split>"
    def inspect(*) end
    # call-seq:
    #   seq.with_index(offset = 0) { |item, index| ... } -> seq
    #   seq.with_index(offset = 0) -> enumerator
    #
    # Yields each item with its position, plus +offset+.
    #
    #   [1].each_subset.with_index(1).to_a #=> [[[], 1], [[1], 2]]
    def with_index(*) end
    # call-seq:
    #   seq.each_with_index { |item, index| ... } -> seq
    #   seq.each_with_index -> enumerator
    #
    # Yields each item with its position.
    #
    #   [1].each_subset.each_with_index.to_a #=> [[[], 0], [[1], 1]]
    def each_with_index(*) end
    # call-seq:
    #   seq.with_object(memo) { |item, memo| ... } -> memo
    #   seq.with_object(memo) -> enumerator
    #
    # Yields each item with +memo+, and returns that.
    #
    #   [1].each_subset.with_object([]) { |item, all| all << item.size } #=> [0, 1]
    def with_object(*) end
    alias each_with_object with_object
    # call-seq:
    #   seq.next -> item
    #
    # Steps to the next item, or raises StopIteration.
    #
    #   [1].each_subset.then { [_1.next, _1.next] } #=> [[], [1]]
    def next(*) end
    # call-seq:
    #   seq.peek -> item
    #
    # Returns what +next+ will, without stepping.
    #
    #   [1].each_subset.then { [_1.peek, _1.next] } #=> [[], []]
    def peek(*) end
    # call-seq:
    #   seq.next_values -> [item]
    #
    # As +next+, with the item inside an Array.
    #
    #   [1].each_subset(false).next_values #=> [[1]]
    def next_values(*) end
    # call-seq:
    #   seq.peek_values -> [item]
    #
    # As +peek+, with the item inside an Array.
    #
    #   [1].each_subset(false).peek_values #=> [[1]]
    def peek_values(*) end
    # call-seq:
    #   seq.feed(value) -> nil
    #
    # Takes one value a step, as an Enumerator does. No sequence reads it.
    #
    #   [1].each_subset.feed(0) #=> nil
    def feed(*) end
    # call-seq:
    #   seq.rewind -> seq
    #
    # Makes +next+ start again from the first item.
    #
    #   [1].each_subset.tap(&:next).rewind.next #=> []
    def rewind(*) end
    # call-seq:
    #   seq[index] -> item or nil
    #   seq[range] -> sequence or nil
    #   seq[start, length] -> sequence or nil
    #
    # Jumps to the item at a position, or to a stretch of items, with the bounds of <tt>Array#[]</tt>.
    #
    #   (1..100).each_subset[10**6] #=> [6, 38, 64, 76]
    def [](*) end
    # call-seq:
    #   seq.rank(item) -> integer or nil
    #
    # Computes the first position whose item is <tt>eql?</tt>. +find_index+ does so by <tt>==</tt>.
    #
    #   (1..100).each_subset.rank([6, 38, 64, 76]) #=> 10**6
    def rank(*) end
    # call-seq:
    #   seq.last -> item or nil
    #   seq.last(n) -> array
    #
    # Jumps to the last item, or the last +n+.
    #
    #   (1..100).each_subset(size: 2).last #=> [99, 100]
    def last(*) end
    # call-seq:
    #   seq.reverse_each { |item| ... } -> seq
    #   seq.reverse_each -> enumerator
    #
    # Yields the items backward, without listing them first.
    #
    #   (1..100).each_subset(size: 1).reverse_each.first(2) #=> [[100], [99]]
    def reverse_each(*) end
    # call-seq:
    #   seq.sample(random: Random) -> item or nil
    #   seq.sample(n, random: Random) -> array
    #
    # Draws one item uniformly, or those at +n+ different positions. A seed gives the same draws in every
    # release.
    #
    #   (1..52).each_subset(size: 5).sample.size #=> 5
    def sample(*) end
    # call-seq:
    #   seq.prune { |prefix| ... } -> enumerator
    #
    # Gives the items of which no prefix makes the block truthy, and never walks what lies below one that
    # does. To carry a running total, see +backtrack+.
    #
    #   (1..4).each_subset(size: 2).prune { _1.sum > 4 }.to_a #=> [[1, 2], [1, 3]]
    def prune(*) end
    # call-seq:
    #   seq.backtrack(state) { |state, entry, index| ... } -> enumerator
    #
    # Gives each item's final state, as +inject+ over its entries would, and works out a shared prefix
    # only once. A block value of +nil+ or +false+ drops every item with that prefix. A Symbol, or a lambda
    # of two arguments, gets no index.
    #
    #   (1..4).each_pairing.backtrack(0) { |total, (a, b)| total + a * b }.to_a #=> [14, 11, 10]
    #   [1, 2].each_subset.backtrack(0, &:+).to_a #=> [0, 1, 2, 3]
    def backtrack(*) end
    # call-seq:
    #   seq.empty? -> true or false
    #
    # Looks for an item, and counts nothing.
    #
    #   [1].each_pairing.empty? #=> true
    def empty?(*) end
    # call-seq:
    #   seq.include?(item) -> true or false
    #
    # Says whether an item is <tt>==</tt>, by +rank+ wherever that can tell.
    #
    #   (1..100).each_subset.include?([*2..100]) #=> true
    def include?(*) end
    # call-seq:
    #   seq.member?(item) -> true or false
    #
    # The same as +include?+.
    #
    #   (1..100).each_subset.member?([0]) #=> false
    def member?(*) end
    # call-seq:
    #   seq.find_index(item) -> integer or nil
    #   seq.find_index { |item| ... } -> integer or nil
    #
    # Returns the first position whose item is <tt>==</tt>, by +rank+ wherever that can tell. With a
    # block, it walks.
    #
    #   (1..100).each_subset.find_index([*1..100]) #=> 2**100 - 1
    def find_index(*) end
    # call-seq:
    #   seq.first -> item or nil
    #   seq.first(n) -> array
    #
    # Returns the first item, or the first +n+. It raises RangeError at once if that would be over 2**27
    # items.
    #
    #   (1..1000).each_subset.first(2) #=> [[], [1]]
    def first(*) end
    # call-seq:
    #   seq.take(n) -> array
    #
    # The same as <tt>first(n)</tt>.
    #
    #   (1..1000).each_subset.take(2) #=> [[], [1]]
    def take(*) end
    # call-seq:
    #   seq.drop(n) -> array
    #
    # Jumps past +n+ items and returns the rest, or raises RangeError if those are over 2**27.
    # <tt>seq[n..]</tt> has no such limit.
    #
    #   (1..100).each_subset.drop(2**100 - 1) #=> [[*1..100]]
    def drop(*) end
    # call-seq:
    #   seq.shard(index, of:) -> sequence
    #
    # Returns one of +of+ nearly equal stretches, for a worker that needs only the input and these two
    # numbers.
    #
    #   (1..100).each_subset.shard(0, of: 4).size #=> 2**98
    def shard(*) end
  end
end

module Enumerable
  # call-seq:
  #   list.each_subset(empty = true, size: nil, order: :size, sum: nil, by: nil) { |subset| ... } -> list
  #   list.each_subset(...) -> sequence
  #
  # Yields every subset, or just those with a +size:+, or whose weights add up to +sum:+. The +order:+ is
  # :size, :largest_first, :binary or :lex. Unlike +combination+, it takes its sizes by keyword.
  #
  #   %w[a b].each_subset.to_a #=> [[], ["a"], ["b"], ["a", "b"]]
  #   [19.99, 4.35, 12.5, 8.2].each_subset(sum: 32.54).to_a #=> [[19.99, 4.35, 8.2]]
  def each_subset(*) end
  # call-seq:
  #   list.powerset(empty = true, size: nil, order: :size, sum: nil, by: nil) -> array or set
  #
  # Returns the subsets of +each_subset+ all at once. A Set gives a Set of Sets.
  #
  #   [1, 2].powerset(false) #=> [[1], [2], [1, 2]]
  def powerset(*) end
end
class Integer
  # call-seq:
  #   mask.each_submask(size: nil) { |submask| ... } -> mask
  #   mask.each_submask(size: nil) -> sequence
  #
  # Yields the Integers with no bit set outside the receiver, ascending. +size:+ is their number of set
  # bits.
  #
  #   0b1010.each_submask.to_a #=> [0b0000, 0b0010, 0b1000, 0b1010]
  def each_submask(*) end
end

module Enumerable
  # call-seq:
  #   list.subset_sums(by: nil) -> array
  #   list.subset_sums { |element| weight } -> array
  #
  # Returns the sum of every subset, with the subset's mask as its index. It takes up to 27 elements.
  #
  #   [1, 10].subset_sums #=> [0, 1, 10, 11]
  def subset_sums(*) end
  # call-seq:
  #   list.count_subsets(sum:, size: nil, by: nil) -> integer
  #   list.count_subsets(sum:, size: nil) { |element| weight } -> integer
  #
  # Counts the subsets whose weights add up to +sum:+, a number or a Range, without walking them. A Float
  # counts as a decimal: as typed if it is short, and by a best guess if it is long.
  #
  #   (1..40).count_subsets(sum: 410) #=> 5_830_034_720
  def count_subsets(*) end
  # call-seq:
  #   list.best_subset(sum:, size: nil, by: nil, prefer: :most) -> array or nil
  #   list.best_subset(sum:, size: nil, by: nil, maximize: or minimize:) -> array or nil
  #   list.best_subset(sum:, ...) { |element| weight } -> array or nil
  #
  # Returns one subset whose weights add up to +sum:+. +prefer:+ is :most or :fewest elements, :max_sum,
  # :min_sum or :any. +maximize:+ and +minimize:+ name an element's value instead. It gives nil if none
  # matches, and raises RangeError if the question is too large, as with 60 measured Floats: round those with +by:+.
  #
  #   [[5, 10], [4, 40], [3, 50]].best_subset(sum: ..8, by: :first, maximize: :last) #=> [[4, 40], [3, 50]]
  def best_subset(*) end
end
