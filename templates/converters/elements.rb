# frozen_string_literal: true

require_relative "check"
require_relative "endless"

module Combinum
  module Elements
    # What the source yields, in a new Array, which a block sees as it grows.
    def self.of(source, method = :each)
      return source + [] if source.instance_of?(Array)

      Check.size(INFINITY) if Endless.source?(source)
      Check.size(source.size || 0) if source.is_a?(Range) && (source.begin in Integer)
      source.to_enum(method).with_object([]) do |element, elements|
        elements << element
        Check.size(elements.size)
        yield elements if defined?(yield)
      end
    end
  end
end
