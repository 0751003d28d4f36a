# frozen_string_literal: true

require_relative "."
require_relative "../../shared/odometer"

module Combinum
  class Grid
    def sequence(axes) = Odometer.new(@lists, @names).sequence(Combinum, :grid, [], axes.dup)
  end
end
