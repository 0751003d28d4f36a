# frozen_string_literal: true

require_relative "kinds"

module Combinum
  class Kinds
    def sizes = starts.each_cons(2).map { _2 - _1 }

    # The positions of an item's elements: the nth use of a kind is its nth member.
    def places(item)
      unused = list.each_index.group_by { list[_1] }
      item.map { unused[_1]&.shift or break } if item.is_a?(Array)
    end
  end
end
