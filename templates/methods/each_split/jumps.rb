# frozen_string_literal: true

require_relative "."
require_relative "../../shared/composition_jumps"

module Combinum
  class Splits
    include Jumps

    def count = @lengths.count
    def seek(at) = @lengths.seek(at)
    def rank(item) = (@lengths.rank(item.map(&:size)) if nested?(item) && item.flatten(1).eql?(@list))
    def repeats?(_item) = false

    private

    def nesting = 2
  end
end
