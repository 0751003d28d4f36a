# frozen_string_literal: true

require_relative "size"
require_relative "../../shared/jumps"
require_relative "../../shared/tally"

module Combinum
  # A path is the submask itself.
  class Submasks
    include Jumps

    def count = @count ||= Count.window(@ones, @sizes.begin, @sizes.end)

    def seek(at)
      digits = "0" * (@mask.bit_length + 1)
      Tally.new(@ones, @sizes).seek(at).each { digits.setbyte(~places[_1], 49) }
      digits.to_i(2)
    end

    private

    def nesting = 0

    def places = @places ||= (0...@mask.bit_length).select { @mask[_1] == 1 }
    def encode(item) = (item if item.is_a?(Integer) && @mask.allbits?(item) && @sizes.cover?(ones(item)))
    def locate(submask) = Tally.new(@ones, @sizes).rank((@ones - 1).downto(0).select { submask[places[_1]] == 1 })
  end
end
