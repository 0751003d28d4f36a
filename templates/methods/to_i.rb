# frozen_string_literal: true

module Combinum
  module Refinements
    refine Array do
      def to_i = map { |element| element ? 1 : 0 }.reverse.join.to_i(2)
    end
  end
end
