# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../converters/natural"

module Combinum
  add Integer do
    def bit_count
      Natural.read(self) if self < 0
      to_s(2).count("1")
    end
  end
end
