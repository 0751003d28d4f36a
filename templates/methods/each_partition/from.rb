# frozen_string_literal: true

require_relative "."
require_relative "../../shared/from"

module Combinum
  def Partitions.new(total, from: nil, parts: nil) = if from.nil?
                                                       super(total, parts:)
                                                     else
                                                       Coins.read(total, parts, from,
                                                                  -1)
                                                     end
end
