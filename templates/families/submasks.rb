# frozen_string_literal: true

require_relative "../converters/natural"
require_relative "../converters/limits"

module Combinum
  # The masks within a mask, ascending. A path is the submask itself.
  class Submasks
    def self.read(mask, size: nil) = new(Natural.read(mask), Limits.read(size, "size:"))
    def self.ones(number) = number.to_s(2).count("1")

    def initialize(mask, sizes)
      @mask = mask
      @ones = Submasks.ones(mask)
      @sizes = Limits.cut(sizes, 0, @ones)
    end

    # Adds one to the submask, or its lowest bit if it may not grow, and pads it to the least size.
    def walk(submask = nil, &)
      return if @sizes.none?
      return walk_all(submask || 0, &) if @sizes.size > @ones

      submask ||= pad(0)
      while submask
        yield submask
        step = Submasks.ones(submask) < @sizes.end ? 1 : submask & -submask
        submask = ((submask | ~@mask) + step) & @mask
        submask = submask == 0 ? nil : pad(submask)
      end
    end

    private

    def walk_all(submask)
      yield submask
      until submask == @mask
        submask = (submask - @mask) & @mask
        yield submask
      end
    end

    def pad(submask)
      (@sizes.begin - Submasks.ones(submask)).times do
        free = @mask ^ submask
        submask |= free & -free
      end
      submask
    end
  end
end
