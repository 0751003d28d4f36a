# frozen_string_literal: true

require_relative "../loading/install"
require_relative "../converters/natural"

module Combinum
  add Integer do
    def each_set_bit(&)
      digits = Natural.read(self).to_s(2).reverse!
      return SetBits.enumerator(self, digits) unless defined?(yield)

      SetBits.walk(digits, &)
      self
    end
  end

  module SetBits
    def self.walk(digits)
      place = digits.index("1")
      while place
        yield place
        place = digits.index("1", place + 1)
      end
    end

    def self.enumerator(number, digits)
      Enumerator.new(digits.count("1")) do |places|
        walk(digits) { places << _1 }
        number
      end
    end
  end
end
