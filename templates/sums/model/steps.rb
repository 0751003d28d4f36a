# frozen_string_literal: true

require_relative "question"

module Combinum
  # A question restated for the tables, whose totals start at 0 and only rise.
  #
  # It starts from the subset with the least sum, or from the one with the greatest if that is nearer to
  # the target. Each element has a *step*, which takes it in, or leaves it out if the start holds it.
  # With a fixed size, weights are first measured from a pivot, so that the start has that size.
  class Steps
    # What each step adds to the total, whether it leaves its element out, and what it adds to the size.
    attr_reader :question, :lengths, :leaves, :rises

    # A match has a total in bottom..top, and its steps change the size by one of `goal`.
    attr_reader :bottom, :top, :goal

    # With `as_given`, every step of a weight that is not negative takes its element.
    def initialize(question, sized: question.sized?, as_given: false)
      @question = question
      @sized = sized
      pivot, @sign = as_given ? [0, 1] : orientation
      offsets = question.weights.map { (_1 - pivot) * @sign }
      @leaves = offsets.map { _1 < 0 }
      rise = sized ? 1 : 0
      @rises = @leaves.map { _1 ? -rise : rise }
      start_size = @leaves.count(true)
      @goal = sized ? question.sizes.begin - start_size..question.sizes.end - start_size : 0..0
      measure(offsets, pivot)
    end

    def size = @lengths.size
    def sized? = @sized

    # The direction of the totals for that of the sums.
    def toward(direction) = direction * @sign

    # Whether the lower end of the totals rules nothing out, given the size; and whether the upper one does.
    def open_ends
      return [@bottom <= 0, @top >= @lengths.sum] unless @sized

      ends = [@question.low <= @question.least, @question.high >= @question.greatest]
      @sign > 0 ? ends : ends.reverse
    end

    # The changes of size that any part of a match can have.
    def reach
      @reach ||= begin
        ups, downs = [1, -1].map { |rise| fitting(@lengths.select.with_index { |_, index| @rises[index] == rise }) }
        -(ups - @goal.begin).clamp(0, downs)..(@goal.end + downs).clamp(0, ups)
      end
    end

    # A match is told by this many elements at most: those it moves, takes or leaves out.
    def most_picks = @most_picks ||= [fitting(@lengths), @question.sizes.end, size - @question.sizes.begin].min

    # What each step adds to a subset's gain.
    def gains(values) = values.zip(@leaves).map { |value, leaves| leaves ? -value : value }

    # The subset that results from these steps.
    def subset(taken)
      held = @leaves + []
      taken.each { |index| held[index] = !held[index] }
      held.each_index.select { held[_1] }
    end

    private

    # The pivot, and 1 to start from the least sum or -1 from the greatest.
    def orientation
      count = @question.fixed_size
      least = @question.lightest[count || @question.negatives]
      greatest = count ? @question.heaviest(count) : @question.total - least
      sign = @question.high - least <= greatest - @question.low ? 1 : -1
      return [0, sign] if count.nil? || count == 0

      [@question.sorted[sign > 0 ? count - 1 : -count], sign]
    end

    def measure(offsets, pivot)
      shift = pivot * @question.sizes.begin
      start = offsets.sum { _1 < 0 ? _1 : 0 }
      low, high = [@question.low, @question.high].map { ((_1 - shift) * @sign) - start }.minmax
      unit = [offsets.inject(0, :gcd), 1].max
      @lengths = offsets.map { _1.abs / unit }
      @bottom = (low + unit - 1) / unit
      @top = high / unit
    end

    # How many of these lengths fit together.
    def fitting(lengths)
      totals = Question.running_totals(lengths.sort)
      (totals.bsearch_index { _1 > @top } || totals.size).clamp(1..) - 1
    end
  end
end
