# frozen_string_literal: true

require_relative "product"
require_relative "../loading/install"

module Combinum
  # Ruby 3.1 lacks Enumerator::Product.
  module SuppliedProduct
    private

    def install
      supply_product unless Enumerator.respond_to?(:product)
      super
    end

    def supply_product
      supplied = Enumerator.const_set(:Product, Class.new(Product))
      Enumerator.define_singleton_method(:product) do |*sources, **keywords, &block|
        block ? Combinum.product(*sources, **keywords, &block) : supplied.new(*sources, **keywords)
      end
    end
  end
  singleton_class.prepend(SuppliedProduct)
end
