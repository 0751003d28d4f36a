# frozen_string_literal: true

require_relative "../product/void"

module Combinum
  def self.product(*sources, **keywords, &block)
    ProductWalk.refuse(keywords) unless keywords.empty?
    return const_defined?(:Product, false) ? self::Product.new(*sources) : to_enum(:product, *sources) unless block

    first, second = sources
    two_arrays = sources.size == 2 && first.instance_of?(Array) && second.instance_of?(Array)
    if two_arrays
      first.product(second, &block)
    else
      pass = ProductWalk.new(sources)
      pass.walk(&block) unless Void.spares?(block, pass)
    end
    nil
  end
end
