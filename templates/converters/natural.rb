# frozen_string_literal: true

require_relative "check"

module Combinum
  module Natural
    def self.read(value, name = "the receiver")
      integer = Check.integer(value, name)
      raise ArgumentError, "#{name} must be 0 or more" if integer < 0

      integer
    end
  end
end
