# frozen_string_literal: true

require_relative "check"

module Combinum
  def Check.choice(value, name, choices)
    return value if choices.include?(value)

    raise value.is_a?(Symbol) ? ArgumentError : TypeError, "#{name} must be one of #{choices}"
  end
end
