# frozen_string_literal: true

require_relative "check"

module Combinum
  module Elements
    def self.of(source, method = :each)
      return source + [] if source.instance_of?(Array)

      if source.is_a?(Range) && source.begin
        Check.size(INF) if [nil, INF].include?(source.end)
        Check.size(source.size) if source.begin.is_a?(Integer)
      end
      source.to_enum(method).with_object([]) { Check.size((_2 << _1).size) }
    end
  end
end
