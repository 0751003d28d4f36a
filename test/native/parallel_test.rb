# frozen_string_literal: true

require "test_helper"

class ParallelTest < Minitest::Test
  RESULT = Ractor.method_defined?(:value) ? :value : :take

  def test_the_example_equals_the_serial_search
    skip_without_gem "parallel"
    squares = (1..100).to_set { _1 * _1 }
    serial = (1..24).map { _1 * _1 }.combination(8).count { squares.include?(_1.sum) }
    assert_equal "#{serial}\n", output_of(RbConfig.ruby, "-I#{ROOT}/lib", "#{ROOT}/examples/parallel_search.rb")
  end

  def test_every_kind_of_method_runs_in_ractors
    assert_equal "true\n", ruby_output(<<~RUBY)
      require "combinum/overrides"
      module Work
        using Combinum::Refinements
        def self.run(index)
          items = ("a".."l").each_subset(order: :lex).shard(index, of: 4)
          [items.to_a, items.next, items.rank(items.last), items.sample(2, random: Random.new(1)), items.sample.class,
           items.inspect, (1..9).each_split.reverse_each.first(9), Enumerator.product(1..3, "a".."b").to_a,
           Combinum.grid(a: 1..2).to_a, (1..30).count_subsets(sum: 99), (3**99).each_bit.to_a, 5[1.5], [1].to_i]
        end
      end
      ractors = Array.new(4) { |index| Ractor.new(index) { Work.run(_1) } }
      p ractors.map(&:#{RESULT}) == Array.new(4) { Work.run(_1) }
    RUBY
  end

  def test_short_calls_in_many_ractors_keep_to_their_own_items
    assert_equal "[true]\n", ruby_output(<<~RUBY)
      require "combinum"
      ractors = Array.new(4) do |index|
        Ractor.new(Array.new(5) { _1 + (10 * index) }) do |list|
          20_000.times.all? { list.each_subset(size: 2).to_a == list.combination(2).to_a }
        end
      end
      p ractors.map(&:#{RESULT}).uniq
    RUBY
  end

  def test_the_global_methods_run_in_a_ractor
    assert_equal "[4, 2, [[1]]]\n", ruby_output(<<~RUBY)
      require "combinum"
      p Ractor.new { [[1, 2].powerset.size, 5.bit_count, Enumerator.product([1]).to_a] }.#{RESULT}
    RUBY
  end

  # Ruby 3.1 and 3.2 copy it for the other Ractor, and later ones refuse to. None may share its steps.
  def test_a_sequence_that_is_sent_to_a_ractor
    assert_equal "#{RUBY_VERSION < "3.3" ? "[[], [1, 2]]" : ":refused"}\n[1]\nfalse\n", ruby_output(<<~RUBY)
      require "combinum"
      items = [1, 2].each_subset.tap(&:next)
      p((Ractor.new(items) { [_1.next, _1.last] }.#{RESULT} rescue :refused), items.next)
      p((Ractor.shareable?(Ractor.make_shareable(items)) rescue false))
    RUBY
  end
end
