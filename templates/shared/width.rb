# frozen_string_literal: true

require_relative "natural"

module Combinum
  def Check.width(number, width)
    return natural(width, "width") unless width.nil?

    number < 0 ? raise(ArgumentError, "a negative Integer needs a width") : (number | 1).bit_length
  end
end
