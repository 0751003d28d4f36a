# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/natural"
require_relative "../shared/compositions"

module Combinum
  module Composing
    def self.new(total, parts: nil, min: 1)
      min = Check.natural(min, "min:")
      raise ArgumentError, "min: 0 needs an Integer parts:" if min == 0 && (!parts || parts.is_a?(Range))

      Compositions.new(Check.natural(total), Limits.read(parts, "parts:"), min)
    end
  end

  add Integer do
    def each_composition(**options, &) = Family.run(Composing, self, :each_composition, **options, &)
  end
end
