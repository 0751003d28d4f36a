# frozen_string_literal: true

require_relative "census/by_table"
require_relative "census/by_halves"
require_relative "census/afresh"

module Combinum
  # Counts of the matches among ever fewer elements, as a jump needs them. A census has three methods:
  #
  #   remove(indices)      these elements, which are of one kind, are no longer to choose from
  #   count(picks, sizes)  the matches with these of the removed elements, and so many of the others
  #   take(picks, most)    every later count is of matches with these too, and `most` others at most
  #
  # Where one table will do it serves throughout, since an element can be divided out of it as it was
  # multiplied in.
  module Census
    # `sized` says whether the counts will tell sizes apart.
    def self.of(question, sized:)
      afresh = CensusAfresh.new(question, sized)
      return afresh if question.negatives > 0

      steps = Steps.new(question, sized:, as_given: true)
      [afresh, CensusByTable.new(steps), CensusByHalves.new(steps)].min_by(&:cost).tap(&:prepare)
    end
  end
end
