# frozen_string_literal: true

require "test_helper"

# A block is called only by the methods that take one, and never on the way to an error.
class StrayBlocksTest < Minitest::Test
  STRAY = proc { raise "the stray block was called" }

  def outcome
    result = yield
    result.is_a?(Enumerator) ? result.to_a : result
  rescue StandardError => e
    [e.class, e.message]
  end

  def calls_without_a_block
    sequence_calls = [[:size], [:to_a], [:entries], [:[], 1], [:[], 1..], [:[], 0, 1], [:rank, [1]], [:last],
                      [:last, 1], [:next], [:peek], [:next_values], [:peek_values], [:feed, 1], [:rewind], [:inspect],
                      [:sample, 0], [:sample, 0, { colour: 1 }], [:shard, 0, { of: 2 }]]
    sequences = [-> { [1].each_subset }, -> { [1].each_pairing }, -> { Combinum.product(Set[1]) },
                 -> { Combinum.grid(a: [1]) }]
    { -> { Set[1, 2] } => [[:powerset], [:powerset, { size: 1 }]], -> { Integer } => [[:from_bits, [1]]],
      -> { [1, 2] } => [[:powerset], [:next_permutation!], [:prev_permutation!]],
      -> { 3**99 } => [[:bit_count], [:bit_reverse], [:trailing_zeros], [:bit_slice, 1.5], [:bit_slice, 1..],
                       [:swap_bits, 1, 0..3]], **sequences.to_h { [_1, sequence_calls] } }
  end

  def test_methods_that_take_no_block_ignore_one
    calls_without_a_block.each do |make, calls|
      calls.each do |call|
        *arguments, options = call.last.is_a?(Hash) ? call : [*call, {}]
        outcomes = [nil, STRAY].map { |block| outcome { make.call.public_send(*arguments, **options, &block) } }
        assert_eql(*outcomes, call)
      end
    end
  end

  def test_a_bad_call_of_any_method_raises_before_the_block_runs
    own = /\A(each_(?!(entry|index|slice|cons|with\w+)\z)|powerset|\w*subset|bit_(?!length)|swap_bits|grid\z|product\z)/
    calls = [[1, 2], 6, Combinum].flat_map { |receiver| receiver.methods.grep(own).map { [receiver, _1] } }
    calls -= [[[1, 2], :product]]
    assert_operator calls.size, :>, 20
    calls.product([{ colour: 3 }, { size: 1, parts: 1, sum: 1, colour: 3 }]) do |(receiver, name), options|
      assert_raises(ArgumentError, TypeError, name) { receiver.public_send(name, **options, &STRAY) }
    end
    assert_raises_matching(ArgumentError, /unknown keyword: :colour/) { [1].each_subset(colour: 3) { break _1 } }
  end
end
