# frozen_string_literal: true

require_relative "../product/void"

module Combinum
  def self.product(*sources, **keywords, &block)
    ProductWalk.refuse(keywords) unless keywords.empty?
    return const_defined?(:Product, false) ? self::Product.new(*sources) : to_enum(:product, *sources) unless block

    first, second = sources
    two_arrays = sources.size == 2 && first.instance_of?(Array) && second.instance_of?(Array)
    if two_arrays then first.product(second, &block)
    elsif !Void.spares?(block, sources) then ProductWalk.new(sources).walk(&block)
    end
    nil
  end
end
