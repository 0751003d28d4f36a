# frozen_string_literal: true

require_relative "axes"
require_relative "walk"

module Combinum
  # A product with names.
  class Grid
    def self.read(axes)
      raise TypeError, "axes must be a Hash" unless axes.is_a?(Hash)

      # Items are plain Hashes, whatever the class of this one.
      names = (axes.compare_by_identity? ? {}.compare_by_identity : {}).update(axes)
      names.each do |name, source|
        raise TypeError, "the axis #{name.inspect} must be an Enumerable" unless source.respond_to?(:each)
      end
      new(names, names.values.map { Axes.read(_1, :each) })
    end

    def initialize(names, axes)
      @names = names
      @axes = axes
    end

    def walk = ProductWalk.new(@axes).walk { |values| yield @names.transform_values { values.shift } }
  end
end
