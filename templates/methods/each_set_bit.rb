# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/natural"

module Combinum
  add Integer do
    def each_set_bit
      digits = Check.natural(self).to_s(2).reverse!
      unless block_given?
        return Enumerator.new(digits.count("1")) { |out| tap { bit_length.times { out << _1 if self[_1] == 1 } } }
      end

      at = -1
      yield at while (at = digits.index("1", at + 1))
      self
    end
  end
end
