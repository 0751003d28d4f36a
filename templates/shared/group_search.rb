# frozen_string_literal: true

require_relative "lex_groups"
require_relative "searches"

module Combinum
  class LexGroups
    def trees(from, to) = @counts.min ? [Stretch.of(self, from, to)] : []
    def entry(_node, group) = group.map { @list[_1] }.freeze
  end
end
