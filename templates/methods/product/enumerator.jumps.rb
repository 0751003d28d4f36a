# frozen_string_literal: true

require_relative "enumerator"
require_relative "jumps"

module Combinum
  # Ruby 3.1 lacks Enumerator::Product.
  module SuppliedProduct
    private

    def install
      return super if Enumerator.respond_to?(:product)

      kind = Enumerator.const_set(:Product, Class.new(Product))
      Enumerator.define_singleton_method(:product) do |*sources, **keywords, &block|
        block ? Combinum.product(*sources, **keywords, &block) : kind.new(*sources, **keywords)
      end
      super
    end
  end
  singleton_class.prepend(SuppliedProduct)
end
