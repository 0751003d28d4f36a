# frozen_string_literal: true

module Combinum
  module Endless
    # Whether it is a Range or a `step` that starts somewhere and never ends.
    def self.source?(source)
      is_step = source.instance_of?(Enumerator::ArithmeticSequence)
      return false unless (is_step || source.is_a?(Range)) && source.begin

      # Float, BigDecimal and Date each have an infinity of their own.
      sign = source.end.nil? ? 1 : source.end.respond_to?(:infinite?) && source.end.infinite?
      is_step ? sign && source.size == Float::INFINITY : sign == 1
    end
  end
end
