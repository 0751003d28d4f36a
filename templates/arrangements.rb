# frozen_string_literal: true

# Distinct permutations and combinations, derangements, and neighbouring permutations.
module Combinum
  # Elements in kinds of equal ones. `@list` is sorted by kind, and `@kinds` runs beside it.
  class Distinct < Family
    def initialize(source, k = nil)
      k = Check.integer(k, "k") unless k.nil?
      groups = Read.list(source).group_by(&:itself).values
      super(groups.flatten(1), parts: @k = k || groups.sum(&:size), least: 0)
      @sizes = groups.map(&:size)
      @kinds = @sizes.each_with_index.flat_map { |size, kind| [kind] * size }
    end

    private

    def kinds_of(item) = (@list.zip(@kinds).to_h.then { |kind| item.map { kind[_1] } } if item.is_a?(Array))
  end

  # A path is the kinds. A state is how many of each kind are left, and how many slots.
  class Permutations < Distinct
    def walk(path = [])
      members = (0...@n).group_by { @kinds[_1] }
      order = path.map { members[_1].shift } + members.values.flatten
      kinds, items, k = order.map { @kinds[_1] }, pick(order), @k
      while kinds
        yield k == @n ? items + [] : items.first(k)
        [kinds, items].each { _1[k..] = _1[k..].reverse } if k < @n - 1
        kinds = advance(kinds, items)
      end
    end

    private

    def advance(kinds, items)
      low = (high = successor = @n - 1) - 1
      low -= 1 while low >= 0 && kinds[low] >= kinds[low + 1]
      return if low < 0

      successor -= 1 while kinds[successor] <= kinds[low]
      while low < successor
        kind, item = kinds[low], items[low]
        kinds[low], items[low] = kinds[successor], items[successor]
        kinds[successor], items[successor] = kind, item
        low += 1
        successor, high = high, high - 1
      end
      kinds
    end

    def encode(item) = kinds_of(item)
    def root = [@sizes, @k, {}]
    def span((_, slots)) = (0..@sizes.size - 1 if slots > 0)
    def after((left, slots), kind) = [left.dup.tap { _1[kind] -= 1 }, slots - 1, {}]

    def before((left, slots, known), kind)
      (0...kind).sum { left[_1] == 0 ? 0 : known[left[_1]] ||= ways(*after([left, slots], _1)) }
    end

    def ways(sizes, slots, _)
      return sizes.inject(Count.factorial(sizes.sum)) { _1 / Count.factorial(_2) } if slots + 1 >= sizes.sum

      sizes.inject([1].fill(0, 1, slots)) do |row, size|
        (0..slots).map { |length| (0..[size, length].min).sum { Count.choose(length, _1) * row[length - _1] } }
      end.last
    end
  end

  add Enumerable do
    def each_distinct_permutation(...) = Permutations.of(self, __method__, ...)
  end

  # A path is how many of each kind are taken, negated. A state is the kind, and how many are wanted.
  class Combinations < Distinct
    def walk(path = nil)
      starts = @sizes.each_with_object([0]) { |size, list| list << (list.last + size) }
      picks = path ? path.zip(starts).flat_map { |choice, start| [*start...start - choice] } : [*0...@k]
      while picks
        yield pick(picks)
        slot = (@k - 1).downto(0).find { starts[@kinds[picks[_1]] + 1] + @k - _1 <= @n }
        shift = slot && (starts[@kinds[picks[slot]] + 1] - slot)
        picks = slot && picks.fill(slot) { shift + _1 }
      end
    end

    private

    def encode(item) = kinds_of(item)&.tally&.then { |taken| @sizes.each_index.map { -taken.fetch(_1, 0) } }
    def root = [0, @k]
    def span((kind, wanted)) = (-[@sizes[kind], wanted].min..0 if kind < @sizes.size)
    def after((kind, wanted), choice) = [kind + 1, wanted + choice]
    def before((kind, wanted), choice) = (1 - choice..[@sizes[kind], wanted].min).sum { ways[-kind - 2][wanted - _1] }

    # Row i counts the selections of each size from the last i kinds.
    def ways
      Check.size(@sizes.size * @k)
      @ways ||= @sizes.reverse.each_with_object([[1].fill(0, 1, @k)]) do |size, rows|
        total = 0
        rows << rows.last.each_with_index.map { |count, k| total += count - (k > size ? rows.last[k - size - 1] : 0) }
      end
    end
  end

  add Enumerable do
    def each_distinct_combination(k, &) = Combinations.of(self, __method__, k || false, &)
  end

  # A path is the positions. A state is the unused ones, and a memo.
  class Derangements < Family
    def initialize(source) = super.then { @none = @n == 1 }

    def walk(values = nil)
      values ||= settle([], [*0...@n])
      while values
        yield pick(values)
        values = advance(values)
      end
    end

    private

    def advance(values)
      tail = []
      while (value = values.pop)
        tail.insert(at = tail.bsearch_index { _1 > value } || tail.size, value)
        at += tail[at + 1] == values.size ? 2 : 1
        return settle(values << tail.delete_at(at), tail) if at < tail.size
      end
    end

    # Appends the ascending `tail`, swapping each value out of its own slot.
    def settle(values, tail)
      (values.size...values.concat(tail).size).each do |slot|
        other = slot + 1 < @n ? slot + 1 : slot - 1
        values[slot], values[other] = values[other], slot if values[slot] == slot
      end
      values
    end

    def encode(item) = positions.then { |index| item.map { index[_1] } if item.is_a?(Array) }
    def root = [[*0...@n], {}]
    def span((unused)) = (0..@n - 1 unless unused.empty?)
    def after((unused), value) = [unused - [value], {}]

    def before((unused, known), value)
      slot = @n - unused.size
      free, past, chosen = [slot, slot + 1, value].map { |edge| unused.bsearch_index { _1 >= edge } || unused.size }
      [[[free, chosen].min, 0], [chosen - past, 1]].sum do |values, bound|
        values > 0 ? values * (known[bound] ||= ways(unused.size - 1, unused.size - past - bound)) : 0
      end
    end

    # By inclusion and exclusion: the ways to fill `slots` when `bound` of them could get their own value.
    def ways(slots, bound)
      (0..bound).sum { ((-1)**_1) * Count.choose(bound, _1) * Count.factorial(slots - _1) }
    end
  end

  add Enumerable do
    def each_derangement(&) = Derangements.of(self, __method__, &)
  end

  # Steps to the next permutation, or with a `sign` of -1 to the one before. It compares first.
  module Neighbour
    def self.step(list, sign)
      raise FrozenError, "frozen Array" if list.frozen?

      low = (high = last = list.size - 1) - 1
      low -= 1 while low >= 0 && ((list[low] <=> list[low + 1]) || incomparable) * sign >= 0
      return if low < 0

      high -= 1 while high > low + 1 && ((list[low] <=> list[high]) || incomparable) * sign >= 0
      raise "Array resized by <=>" if list.size != last + 1

      while low < high
        list[low], list[high] = list[high], list[low]
        low, high, last = low + 1, last, last - 1
      end
      list
    end

    def self.incomparable = raise(ArgumentError, "comparison failed")
  end

  add Array do
    def next_permutation! = Neighbour.step(self, 1)
    def prev_permutation! = Neighbour.step(self, -1)
  end
end
