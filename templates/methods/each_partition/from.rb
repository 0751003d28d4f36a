# frozen_string_literal: true

require_relative "."
require_relative "../../shared/from"

module Combinum
  def Partitions.new(total, from: nil, parts: nil)
    from.nil? ? super(total, parts:) : Coins.read(total, parts, from, -1)
  end
end
