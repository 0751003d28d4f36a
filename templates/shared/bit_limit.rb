# frozen_string_literal: true

require_relative "check"

module Combinum
  def Check.bits(count) = count > 2**31 ? raise(RangeError, "over 2**31 bits") : count
end
