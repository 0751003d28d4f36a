# frozen_string_literal: true

require_relative "."
require_relative "../../shared/from"

module Combinum
  module ComposingFrom
    def new(total, from: nil, **options)
      return super(total, **options) if from.nil?
      raise ArgumentError, "from: takes parts:, and no min:" if options.except(:parts).any?

      Coins.read(total, options[:parts], from, 1)
    end
  end
  Composing.singleton_class.prepend(ComposingFrom)
end
