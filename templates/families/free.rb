# frozen_string_literal: true

module Combinum
  # Lists of the ascending positions that are still free.
  module Free
    # Dropping the first ones shares the rest, so a deep walk stays small.
    def self.without(free, taken) = free[taken.size - 1] == taken.last ? free.drop(taken.size) : free - taken
  end
end
