# frozen_string_literal: true

require_relative "."
require_relative "../../shared/limits"

module Combinum
  module SubmaskSizes
    def initialize(mask, size: nil)
      super(mask)
      size = Limits.read(size, "size:")
      @sizes = Limits.cut(size, 0, @ones = ones(mask))
    end

    # Adds one to the submask, or its lowest bit if it may not grow, then pads it to the least size.
    def walk(submask = nil, &)
      return super(&) if !submask && @sizes.size > @ones

      submask ||= @sizes.min && pad(0)
      while submask
        yield submask
        step = ones(submask) < @sizes.end ? 1 : submask & -submask
        submask = ((submask | ~@mask) + step) & @mask
        submask = submask > 0 && pad(submask)
      end
    end

    private

    def ones(number) = number.to_s(2).count("1")

    def pad(submask)
      (@sizes.begin - ones(submask)).times { submask |= (free = @mask ^ submask) & -free }
      submask
    end
  end
  Submasks.prepend(SubmaskSizes)
end
