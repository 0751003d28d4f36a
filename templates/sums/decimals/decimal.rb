# frozen_string_literal: true

module Combinum
  # A Float in writing: so many significant `digits`, the last of which is worth ten to the `exponent`.
  class Decimal
    # The digits up to which a Float was typed for certain, and up to which it may have been.
    SURELY_TYPED = 12
    PERHAPS_TYPED = 15

    attr_reader :digits, :exponent

    def self.printed(float) = new(float.to_s)
    def self.rounded(float, digits) = new(format("%.#{digits - 1}e", float))

    def initialize(text)
      whole, fraction, exponent = text.match(/(\d+)\.?(\d*)e?(.*)/).captures
      trimmed = (whole + fraction).sub(/0+\z/, "")
      @text = text
      @digits = trimmed.sub(/\A0+/, "").size
      @exponent = exponent.to_i + whole.size - trimmed.size
    end

    def to_r = @text.to_r
    def distance(float) = (@text.to_f - float).abs

    # An amount in cents may be longer than other numbers.
    def surely_typed? = @digits <= (@exponent >= -2 ? PERHAPS_TYPED : SURELY_TYPED)
  end
end
