# frozen_string_literal: true

require_relative "sum_subsets"
require_relative "kinds"

module Combinum
  # The selections without repeats whose weights add up to a wanted sum. With the elements sorted by kind,
  # they are the subsets that take the leading members of each kind.
  module DistinctSums
    def self.read(source, sizes, sum, by)
      wanted, measure = SumSubsets.read_filter(source, sum, by)
      all = Kinds.read(source)
      numbers = measure.of(all.ranges.map { all.list[_1.begin] })
      question = wanted.question(all.kind_of.map { numbers[_1] }, sizes)
      usable = all.ranges.map { |kind| usable_members(kind, question) }.reject(&:empty?)
      kinds = Kinds.new(usable.map { |members| members.map { all.list[_1] } })
      weights = usable.flatten.map { question.weights[_1] }
      SumSubsets.new(kinds.list, Question.new(weights, question.low, question.high, sizes, kinds.kind_of), :size, kinds)
    end

    # No match has more members of a kind than fit in its greatest sum.
    def self.usable_members(kind, question)
      weight = question.weights[kind.begin]
      weight > 0 ? kind.first((question.ceiling / weight).clamp(0, kind.size)) : kind.to_a
    end
  end
end
