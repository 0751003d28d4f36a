# frozen_string_literal: true

require_relative "check"

module Combinum
  def Check.natural(value, name = "the receiver")
    (value = integer(value, name)) < 0 ? raise(ArgumentError, "#{name} must be 0 or more") : value
  end
end
