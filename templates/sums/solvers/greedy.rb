# frozen_string_literal: true

require_relative "../model/question"

module Combinum
  # What a sort settles. It answers with one end of the sums ignored: if that is a match, none is better.
  class Greedy
    def initialize(question)
      @question = question
      @weights = question.weights
    end

    # The lowest mask among the matches of this size, if a sort can tell.
    def lowest_mask(size)
      return if @question.low == @question.high

      picks = trade_down(@question.order, size, @question.high - @question.lightest[size])
      picks = trade_down(@question.order.reverse, size, @question.heaviest(size) - @question.low) unless match?(picks)
      picks if match?(picks)
    end

    def most_valuable(values)
      size = values.count { _1 > 0 }.clamp(@question.sizes)
      picks = values.each_index.max_by(size) { values[_1] }.sort
      picks if match?(picks)
    end

    private

    def match?(picks) = @question.match?(picks)

    # Starts with the first `size` of `order`. From the top position down, each is traded for the next in
    # that order with a lower position, while the slack can pay for the difference.
    def trade_down(order, size, slack)
      chosen = Array.new(@weights.size, false)
      order.first(size).each { chosen[_1] = true }
      spare = order.drop(size)
      (@weights.size - 1).downto(0) do |position|
        next unless chosen[position]

        spare.shift while spare.first && spare.first > position
        break if spare.empty?

        price = (@weights[spare.first] - @weights[position]).abs
        next if price > slack

        slack -= price
        chosen[position] = false
        chosen[spare.shift] = true
      end
      chosen.each_index.select { chosen[_1] }
    end
  end
end
