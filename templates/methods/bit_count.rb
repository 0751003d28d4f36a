# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/natural"

module Combinum
  add Integer do
    def bit_count = (self < 0 ? Check.natural(self) : self).to_s(2).count("1")
  end
end
