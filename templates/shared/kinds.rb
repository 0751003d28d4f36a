# frozen_string_literal: true

require_relative "elements"

module Combinum
  # Elements sorted into kinds of equal ones. `of` is the kind of each, and `starts` where each begins.
  Kinds = Struct.new(:list, :of, :starts) do
    def self.read(source)
      groups = Elements.of(source).group_by(&:itself).values
      kinds = groups.each_with_index.flat_map { |group, kind| [kind] * group.size }
      new(groups.flatten(1), kinds, groups.each_with_object([0]) { |group, all| all << (all.last + group.size) })
    end
  end
end
