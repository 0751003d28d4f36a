# frozen_string_literal: true

require "test_helper"
require_relative "../support/large_sums"

class ReleasedSumsTest < Minitest::Test
  # As commit 48a37b7 gives them. They are never to be made anew.
  RELEASED = {
    "scores" => "83cf271c7bdffe70", "amounts" => "8e151f27e46a8631", "signed" => "f4925ceca35b1881",
    "coins" => "1726c354f5869b39", "round" => "54f15dbef97abca9", "close" => "d63efcbc8d5a1ada",
    "long" => "40e1fdcc4d65b8ad"
  }.freeze

  def test_results_ties_orders_and_draws_are_the_released_ones
    assert_equal RELEASED, LargeSums.digests
  end
end
