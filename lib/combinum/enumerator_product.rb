# frozen_string_literal: true

require_relative "native"

module Combinum
  # Enumerator::Product and Enumerator.product, for the Ruby that lacks them.
  module Native
    # Ruby's class has these methods as its own.
    own = %i[initialize initialize_copy each size rewind inspect]
    kind = SuppliedEnumeratorClassMethods.remove_instance_variable(:@kind)
    copy(Product, kind, own)
    Enumerator.const_set(:Product, kind) unless Enumerator.const_defined?(:Product, false)
    supply(SuppliedEnumeratorClassMethods, Enumerator.singleton_class)
  end
end
