# frozen_string_literal: true

module Combinum
  # The ascending positions that are left. Dropping the first ones shares the rest, so a deep walk stays small.
  module Free
    def self.without(free, taken) = free[taken.size - 1] == taken.last ? free.drop(taken.size) : free - taken
  end
end
