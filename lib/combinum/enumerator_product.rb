# frozen_string_literal: true

require_relative "native"

module Combinum
  # Enumerator::Product and Enumerator.product, for the Ruby that lacks them.
  module Native
    product_class = Class.new(Product) do
      # Ruby's class has these as its own.
      %i[initialize initialize_copy each size rewind inspect].each do |name|
        define_method(name, Product.instance_method(name))
      end
    end
    Enumerator.const_set(:Product, product_class) unless Enumerator.const_defined?(:Product, false)
    EnumeratorProduct = product_class

    # Enumerator.product as Ruby defines it, with a result of the class above.
    module SuppliedEnumeratorClassMethods
      def product(*sources, **keywords, &block)
        block ? Combinum.product(*sources, **keywords, &block) : EnumeratorProduct.new(*sources, **keywords)
      end
    end
    supply(SuppliedEnumeratorClassMethods, Enumerator.singleton_class)
  end
end
