# frozen_string_literal: true

require_relative "../../budget"
require_relative "../../model/question"

module Combinum
  # The textbook knapsack table: for each total, the best score of the steps that make it.
  class ScoreTable
    # The work and the bytes of one cell.
    WORK = 45
    BYTES = 1

    # A score that stands for no way at all stays below this.
    attr_reader :floor, :scores

    # Steps may fall short of a total by `slack`. Only the `totals` come out right.
    def initialize(lengths, gains, totals:, slack: 0)
      @lengths = lengths
      @gains = gains
      @totals = totals
      @slack = slack
      @floor = -gains.sum(&:abs) - 1
    end

    def cost
      cells = bands.sum(&:size)
      Budget.cost(cells * WORK, (cells * BYTES) + (@totals.end * 8))
    end

    # Where `eager` is true for a step, a tie goes to taking it.
    def fill(eager = [])
      @scores = Array.new(@totals.end + 1, 2 * @floor).fill(0, 0..@slack)
      @decisions = bands.each_with_index.map { |band, index| improve(band, index, eager[index] ? 1 : 0) }
    end

    # The steps that make this total.
    def steps_to(total)
      (@lengths.size - 1).downto(0).select do |index|
        band = bands[index]
        taken = band.cover?(total) && @decisions[index].getbyte(total - band.begin) == 1
        total -= @lengths[index] if taken
        taken
      end
    end

    private

    # For each step, the totals that the earlier ones can reach and from which the later ones can finish.
    def bands
      @bands ||= begin
        totals = Question.running_totals(@lengths)
        @lengths.zip(totals.drop(1)).map do |length, so_far|
          [length, @totals.begin - (totals.last - so_far)].max..[@slack + so_far, @totals.end].min
        end
      end
    end

    # All the time goes here, so it is a bare loop. It returns a byte for each cell, 1 if the step is taken.
    def improve(band, index, bias)
      scores = @scores
      length = @lengths[index]
      gain = @gains[index] + bias
      first = band.begin
      total = band.end
      taken = "\0" * band.size
      while total >= first
        with = scores[total - length] + gain
        if with > scores[total]
          scores[total] = with - bias
          taken.setbyte(total - first, 1)
        end
        total -= 1
      end
      taken
    end
  end
end
