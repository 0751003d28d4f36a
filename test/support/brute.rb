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
end
