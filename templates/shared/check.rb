# frozen_string_literal: true

module Combinum
  INF = Float::INFINITY

  module Check
    def self.size(count) = count > 2**27 ? raise(RangeError, "over 2**27 entries") : count

    def self.integer(value, name)
      return value if value.is_a?(Integer)

      (Integer.try_convert(value) unless value.is_a?(Numeric)) or raise TypeError, "#{name} must be an Integer"
    end
  end
end
