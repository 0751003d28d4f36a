# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/submasks"

module Combinum
  add Integer do
    # The plain call with a block stands in many an inner loop, so it makes no object and no other call.
    ruby2_keywords def each_submask(*args, &block)
      plain = defined?(yield) && args.empty? && self >= 0
      return Family.run(Submasks, self, :each_submask, *args, &block) unless plain

      submask = 0
      yield submask
      until submask == self
        submask = (submask - self) & self
        yield submask
      end
      self
    end
  end
end
