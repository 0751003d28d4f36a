# frozen_string_literal: true

module Combinum
  module Mask
    # The Integer with these bits set. Going through digits takes linear time, where `1 << place` would not.
    def self.of(places)
      digits = "0" * ((places.max || 0) + 1)
      one = "1".ord
      places.each { |place| digits.setbyte(-1 - place, one) }
      digits.to_i(2)
    end
  end
end
