# frozen_string_literal: true

# A customer has paid several invoices at once, without saying which. List every way to explain the
# payment with four invoices at most, fewest first.
#
# Input: the payment, then a line for each open invoice with its number and its amount.

require "combinum"

payment = Float(gets)
invoices = $stdin.to_h { |line| line.split.then { |number, amount| [number, Float(amount)] } }

invoices.each_subset(sum: payment, size: ..4, by: :last) { |paid| puts paid.map(&:first).join(" + ") }
