# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/kinds"
require_relative "../shared/limits"

module Combinum
  class Combinations
    def initialize(source, k = nil)
      k = Limits.read(k, "k")
      @kinds = Kinds.read(source)
      @sizes = Limits.cut(k, 0, @kinds.list.size)
    end

    def walk(path = nil, &)
      (path&.size || @sizes.begin).upto(@sizes.end) { walk_size(_1 == path&.size ? path : [*0..._1], &) }
    end

    private

    # Refills the shortest tail that can start with the next kind.
    def walk_size(picks)
      list, kinds, starts = *@kinds
      while picks
        yield picks.map { list[_1] }
        slot = picks.size - 1
        slot -= 1 until slot < 0 || (shift = starts[kinds[picks[slot]] + 1] - slot) + picks.size <= list.size
        picks = slot >= 0 && picks.fill(slot) { shift + _1 }
      end
    end
  end

  add Enumerable do
    def each_distinct_combination(*args, &) = Family.run(Combinations, self, :each_distinct_combination, *args, &)
  end
end
