# frozen_string_literal: true

module Combinum
  module Choice
    def self.read(value, name, choices)
      return value if choices.include?(value)

      raise value.is_a?(Symbol) ? ArgumentError : TypeError, "#{name} must be one of #{choices}"
    end
  end
end
