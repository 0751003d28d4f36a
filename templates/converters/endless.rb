# frozen_string_literal: true

module Combinum
  module Endless
    # Whether it is a Range or a `step` that starts somewhere and never ends.
    def self.source?(source)
      return false unless (source.is_a?(Range) || step?(source)) && source.begin

      # Float, BigDecimal and Date each have an infinity of their own.
      sign = source.end.nil? ? 1 : source.end.respond_to?(:infinite?) && source.end.infinite?
      source.is_a?(Range) ? sign == 1 : sign && source.size == Float::INFINITY
    rescue FloatDomainError
      false
    end

    def self.step?(source) = source.instance_of?(Enumerator::ArithmeticSequence) && source.singleton_methods.empty?
  end
end
