# frozen_string_literal: true

module Combinum
  module Endless
    # Float, BigDecimal and Date each have an infinity of their own.
    def self.range?(source)
      return false unless source.is_a?(Range) && source.begin

      source.end.nil? || (source.end.respond_to?(:infinite?) && source.end.infinite? == 1)
    end
  end
end
