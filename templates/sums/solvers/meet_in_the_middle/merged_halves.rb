# frozen_string_literal: true

require_relative "sweep"
require_relative "../estimate"
require_relative "../../budget"
require_relative "../../model/question"

module Combinum
  # Meeting in the middle with a Hash from each distinct total to a note about its subsets. An entry costs
  # more than in a plain list, but equal totals merge, and a note can hold a value. It is the method of
  # last resort, so it is the one that refuses.
  class MergedHalves
    WORK = 300
    BYTES = 100

    # How a table grows says little until it is this long.
    TELLING_LENGTH = 2**19

    # Steps with the same length and rise, which are taken so many at a time.
    Group = Struct.new(:span, :rise, :indices)

    def initialize(steps, budget)
      @steps = steps
      @budget = budget
      @halves = deal(groups)
    end

    def cost
      @cost ||= begin
        entries = @halves.map { most_entries(_1) }
        rebuilds = @halves.zip(entries).map { |half, length| [size_of(half) - Math.log2(length), 0].max + 3 }
        Budget.cost(entries.zip(rebuilds).sum { _1 * _2 } * WORK, entries.sum * BYTES)
      end
    end

    private

    def groups
      kinds = @steps.question.kinds || []
      alike = @steps.lengths.each_index.group_by { [@steps.lengths[_1], @steps.rises[_1], kinds[_1]] }
      alike.map { |(length, rise), indices| Group.new(length, rise, indices) }.sort_by(&:span)
    end

    # Each group goes to the half that has fewer choices so far.
    def deal(groups)
      choices = [0.0, 0.0]
      groups.each_with_object([[], []]) do |group, halves|
        side = choices.index(choices.min)
        choices[side] += Math.log2(group.indices.size + 1)
        halves[side] << group
      end
    end

    def size_of(half) = half.sum { _1.indices.size }

    def most_entries(half)
      choices = half.sum { Math.log2(_1.indices.size + 1) }
      subsets = Estimate.by_size(size_of(half), @steps.most_picks)
      [2.0**[choices, subsets].min, (@steps.top + 1) * @steps.reach.size].min
    end

    # Yields the pairs of layers that can make a match. A subclass says what the notes are.
    def each_pair
      outer, inner = @halves.map { table(_1) }
      Sweep.pairs(outer, inner, @steps.goal).each { |one, other| yield outer[one], inner[other] }
    end

    # A Hash from each rise to its layer. Steps that leave out go first, so that the size can only grow later.
    def table(half)
      groups = half.sort_by { [_1.rise, _1.span] }
      groups.each_with_index.inject({ 0 => { 0 => start } }) do |layers, (group, done)|
        after = extended(layers, group)
        check_growth(half, [layers, after].map { |table| table.each_value.sum(&:size) }, groups.size - done - 1)
        after
      end
    end

    def extended(layers, group)
      after = layers.transform_values(&:dup)
      notes_of(group).each.with_index(1) do |note, times|
        layers.each do |size, layer|
          rise = size + (group.rise * times)
          add(after[rise] ||= {}, layer, group.span * times, note) if @steps.reach.cover?(rise)
        end
      end
      after.each_value { thin(_1) }
    end

    def add(target, layer, length, note)
      @budget.spend(WORK * (layer.size + 1))
      room = @steps.top - length
      layer.each do |total, own|
        target[total + length] = joined(target[total + length], own, note) if total <= room
      end
    end

    # How often a match can take a step of this group, at most.
    def usable(group)
      fitting = group.span == 0 ? INFINITY : @steps.top / group.span
      [group.indices.size, fitting, group.rise == 0 ? INFINITY : @steps.reach.size].min
    end

    def thin(_layer) = nil

    def check_growth(half, (before, after), groups_left)
      return if after < TELLING_LENGTH || [after * (after.fdiv(before)**groups_left), most_entries(half)].min <= 2**27

      raise RangeError, "#{@steps.size} weights need over 2**27 sums"
    end
  end
end
