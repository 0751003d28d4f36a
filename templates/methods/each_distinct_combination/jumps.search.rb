# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/picks"

module Combinum
  class Combinations
    def trees(from, to)
      successors = @kinds.of.map { @kinds.starts[_1 + 1] }
      Stretch.by_size(@sizes, from, to) { Picks.new(@kinds.list, _1.._1, successors) }
    end
  end
end
