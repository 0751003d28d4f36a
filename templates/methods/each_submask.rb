# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/natural"

module Combinum
  class Submasks
    def initialize(mask)
      @mask = Check.natural(mask)
    end

    def walk
      yield submask = 0
      yield submask while (submask = (submask - @mask) & @mask) != 0
    end
  end

  add Integer do
    ruby2_keywords def each_submask(*args, &block)
      return Family.run(Submasks, self, :each_submask, *args, &block) unless block_given? && args.empty? && self >= 0

      yield submask = 0
      yield submask while (submask = (submask - self) & self) != 0
      self
    end
  end
end
