# frozen_string_literal: true

require_relative "native"

module Combinum
  # Enumerator::Product and Enumerator.product, for the Ruby that lacks them.
  module Native
    # Ruby's class has these methods as its own.
    own = %i[initialize initialize_copy each size rewind inspect]
    kind = Class.new(Product).tap { copy(Product, _1, own) }
    Enumerator.const_set(:Product, kind) unless Enumerator.const_defined?(:Product, false)
    SUPPLIED_PRODUCT = kind

    # Enumerator.product as Ruby defines it, with a result of the class above.
    module SuppliedEnumeratorClassMethods
      def product(*sources, **keywords, &block)
        block ? Combinum.product(*sources, **keywords, &block) : SUPPLIED_PRODUCT.new(*sources, **keywords)
      end
    end
    supply(SuppliedEnumeratorClassMethods, Enumerator.singleton_class)
  end
end
