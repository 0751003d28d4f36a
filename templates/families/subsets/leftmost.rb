# frozen_string_literal: true

module Combinum
  module Leftmost
    # The positions of an item's leftmost match in a list, which comes first in every order.
    def self.picks(list, item)
      picks = []
      list.each_with_index do |element, position|
        picks << position if [element].eql?(item[picks.size, 1])
      end
      picks if picks.size == item.size
    end
  end
end
