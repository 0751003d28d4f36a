# frozen_string_literal: true

require_relative "coins"
require_relative "elements"
require_relative "natural"

module Combinum
  def Coins.read(total, parts, from, step)
    raise TypeError, "from: must be a Range or an Enumerable" unless from.respond_to?(:each)

    counts = Limits.read(parts, "parts:")
    from = if from.is_a?(Range)
             Limits.read(from, "from:")
           else
             Elements.of(from).map do
               Check.integer(_1, "from:")
             end.uniq.sort
           end
    zero = step > 0 && parts && !parts.is_a?(Range)
    raise ArgumentError, "from: must be positive, or 0 with an Integer parts:" if (from.min || 1) < (zero ? 0 : 1)

    new(Check.natural(total), counts, from, step)
  end
end
