# frozen_string_literal: true

# The families by their definitions: generate too much, then filter and sort.
module Brute
  module_function

  # Every kind of `size:` or `parts:` for items of up to n parts.
  def limits(n)
    ends = [nil, *-1..n + 1]
    [nil, *-1..n + 1, *ends.product(ends).map { |low, high| low..high }, *(0..n).map { 1..._1 }]
  end

  def allowed?(limit, count) = limit.nil? || (limit.is_a?(Range) ? limit.cover?(count) : limit == count)

  def within(limit, items) = items.select { allowed?(limit, _1.size) }

  def subsets(elements, order)
    lists = (0...2**elements.size).map { |mask| elements.each_index.select { mask[_1] == 1 } }
    keys = { size: ->(list) { [list.size, list] }, largest_first: ->(list) { [-list.size, list] }, lex: :itself }
    lists = lists.sort_by(&keys[order]) unless order == :binary
    lists.map { elements.values_at(*_1) }
  end

  def splits(elements)
    return [[]] if elements.empty?

    cuts = [true, false].repeated_permutation(elements.size - 1)
    all = cuts.map { |after| elements.each_index.slice_after { after[_1] }.map { elements.values_at(*_1) } }
    all.sort_by { _1.map(&:size) }
  end

  def product(lists) = lists.inject([[]]) { |items, list| items.flat_map { |item| list.map { item + [_1] } } }

  def groupings(elements)
    numberings = product(Array.new(elements.size) { (0.._1).to_a }).select { _1.uniq == (0..._1.uniq.size).to_a }
    numberings.map { |numbers| elements.group_by.with_index { |_, index| numbers[index] }.values }
  end

  def pairings(n) = groupings((0...n).to_a).select { _1.all? { |group| group.size == 2 } }.sort

  def derangements(n) = (0...n).to_a.permutation.reject { _1.each_with_index.any? { |value, slot| value == slot } }

  def by_first_appearance(elements, items)
    kinds = elements.uniq
    items.uniq.sort_by { |item| item.map { |element| kinds.index { _1.eql?(element) } } }
  end

  def distinct_permutations(elements, k) = by_first_appearance(elements, elements.permutation(k))

  def distinct_combinations(elements, k)
    by_first_appearance(elements, elements.group_by(&:itself).values.flatten(1).combination(k))
  end

  def compositions(total) = splits([1] * total).map { _1.map(&:size) }

  def partitions(total) = compositions(total).select { _1 == _1.sort.reverse }.reverse
end
