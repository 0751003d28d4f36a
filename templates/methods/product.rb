# frozen_string_literal: true

require_relative "../converters/keywords"
require_relative "../product/walk"

module Combinum
  def self.product(*sources, **keywords, &block)
    Keywords.refuse(keywords) unless keywords.empty?
    return const_defined?(:Product, false) ? self::Product.new(*sources) : to_enum(:product, *sources) unless block

    first, second = sources
    two_arrays = sources.size == 2 && first.instance_of?(Array) && second.instance_of?(Array)
    two_arrays ? first.product(second, &block) : ProductWalk.new(sources).walk(&block)
    nil
  end
end
