# frozen_string_literal: true

require_relative "."
require_relative "../../shared/lex_groups"
require_relative "../../shared/choice"

module Combinum
  def Groupings.new(source, parts: nil, size: nil, order: nil)
    return super(source, parts:) if size.nil? && order.nil?

    Check.choice(order, "order:", [:lex]) unless order.nil?
    limits = [Limits.read(parts, "parts:"), Limits.read(size, "size:")]
    LexGroups.new(Elements.of(source), *limits)
  end
end
