# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/subsets"

module Combinum
  add Enumerable do
    # The plain call on an Array with a block stands in many an inner loop, so it makes no other object.
    ruby2_keywords def each_subset(*args, &block)
      plain = defined?(yield) && args.empty? && instance_of?(Array)
      return Family.run(Subsets, self, :each_subset, *args, &block) unless plain

      list = self + []
      yield []
      size = 1
      while size < list.size
        list.combination(size, &block)
        size += 1
      end
      yield list unless list.empty?
      self
    end
  end
end
