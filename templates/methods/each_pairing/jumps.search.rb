# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/group_search"

module Combinum
  module PairingJumps
    def trees(*paths)
      pairs = paths.map { |partners| partners && ([*@list.each_index] - partners).zip(partners) }
      LexGroups.new(@list, 0..@list.size, 2..2).trees(*pairs)
    end
  end
end
