# frozen_string_literal: true

require_relative "install"

module Combinum
  module Family
    # Yields the items and returns the receiver, or else returns their Enumerator.
    def self.run(kind, receiver, name, *args, **options, &block)
      family = kind.new(receiver, *args, **options)
      return receiver.tap { family.walk(&block) } if block

      family.respond_to?(:sequence) ? family.sequence(receiver, name, args, options) : family.to_enum(:walk)
    end
  end
end
