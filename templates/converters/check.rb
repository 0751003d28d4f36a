# frozen_string_literal: true

module Combinum
  INFINITY = Float::INFINITY

  # Each check returns the value that has passed it.
  module Check
    def self.size(entries)
      raise RangeError, "over 2**27 entries" if entries > 2**27

      entries
    end

    # A pattern goes by the class itself, where a duration says that it `is_a?(Integer)`.
    def self.integer(value, name)
      return value if value in Integer

      integer = value.to_int if value.respond_to?(:to_int) && !(value in Numeric)
      raise TypeError, "#{name} must be an Integer" unless integer in Integer

      integer
    end
  end
end
