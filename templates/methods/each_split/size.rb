# frozen_string_literal: true

require_relative "."
require_relative "../../shared/coins"

module Combinum
  module SplitSizes
    def initialize(source, parts: nil, size: nil)
      lengths = Limits.read(size, "size:").then { [_1.begin, 1].max.._1.end }
      super(source, parts:)
      @lengths = Coins.new(@list.size, Limits.read(parts, "parts:"), lengths, 1) unless size.nil?
    end
  end
  Splits.prepend(SplitSizes)
end
