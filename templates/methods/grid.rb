# frozen_string_literal: true

require_relative "../product/grid"

module Combinum
  def self.grid(axes = {}, &block)
    grid = Grid.read(axes)
    if block
      grid.walk(&block)
      nil
    elsif grid.respond_to?(:jumps)
      grid.jumps.sequence(Combinum, :grid, [], axes.dup)
    else
      grid.to_enum(:walk)
    end
  end
end
