# frozen_string_literal: true

require_relative "../converters/elements"
require_relative "trust"

module Combinum
  # The values of a product that is counted, or of a grid. An axis is an Array, an Integer Range or a Sequence.
  module Axes
    # Neither a Range nor a Sequence is expanded. `method` reads any other source.
    def self.read(source, method, &)
      return source if source.instance_of?(Range) && Trust.counted?(source)
      return source[0..] if jumps?(source)

      Elements.of(source, method, &)
    end

    def self.jumps?(source)
      return false unless Combinum.const_defined?(:Sequence, false) && source.is_a?(Combinum::Sequence)

      !source.__send__(:streamed?)
    end
  end
end
