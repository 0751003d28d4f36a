# frozen_string_literal: true

require_relative "../shared/elements"
require_relative "../shared/product_walk"

module Combinum
  class Grid
    def initialize(axes)
      raise TypeError, "axes must be a Hash" unless axes.is_a?(Hash)

      axes.each { |key, list| list.respond_to?(:each) or raise TypeError, "#{key.inspect} must be an Enumerable" }
      @names = axes.transform_values { nil }
      @lists = axes.values.map { kept?(_1) ? fixed(_1) : Elements.of(_1) }
    end

    def walk = ProductWalk.new(@lists).walk { |values| yield @names.transform_values { values.shift } }

    private

    def fixed(list) = list.is_a?(Range) ? list : list[0..]

    # Neither an Integer Range nor a Sequence is expanded.
    def kept?(list)
      if list.instance_of?(Range)
        list.begin.is_a?(Integer) && list.size < INF
      else
        list.respond_to?(:trusted?,
                         true) && list.send(:trusted?)
      end
    end
  end

  def self.grid(axes = {}, &block)
    grid = Grid.new(axes)
    return grid.respond_to?(:sequence) ? grid.sequence(axes) : grid.to_enum(:walk) unless block

    grid.walk(&block)
    nil
  end
end
