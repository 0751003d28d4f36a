# frozen_string_literal: true

require "test_helper"

class GridTest < Minitest::Test
  def test_laws
    [{}, { a: [] }, *[8, 9, 40].map { |keys| (1..keys).to_h { [_1, _1 < 3 ? %w[x y] : [_1]] } },
     { n: 1..2, tidy: [true, false, true] }, { "s" => Set[1], [1] => "a".."c", nil => [nil] }]
      .each do |axes|
        assert_laws Brute.product(axes.values.map(&:to_a)).map { axes.keys.zip(_1).to_h }, Combinum.grid(axes)
      end
    assert_far_jumps Combinum.grid(x: 1..10**20, y: %w[a b])
  end

  def test_with_a_block_each_item_is_a_new_plain_hash
    items = []
    assert_nil Combinum.grid(Hash.new(5).merge(n: 1..2)) { items << _1 }
    assert_equal [{ n: 1 }, { n: 2 }], items
    assert_nil items.first[:other]
    assert_equal [{}], Combinum.grid.to_a
  end

  def test_a_subclass_of_hash_gives_plain_hashes
    kind = Class.new(Hash) { def transform_values(&) = self.class.new.update(super) }
    grid = Combinum.grid(kind.new.update(n: 1..2))
    prefixes = []
    grid.prune { prefixes.push(_1).empty? }.to_a
    assert_equal [Hash], [*grid.to_a, grid.last, *prefixes].map(&:class).uniq
  end

  def test_axes_are_read_at_the_call
    axes = { n: [1, 2] }
    grid = Combinum.grid(axes)
    axes[:n].clear
    axes[:m] = [1]
    assert_equal [{ n: 1 }, { n: 2 }], grid.to_a
  end

  def test_keys_compared_by_identity_stay_apart
    axes = {}.compare_by_identity
    2.times { axes[+"k"] = [_1] }
    assert_equal [["k", 0], ["k", 1]], Combinum.grid(axes).first.to_a
    assert_empty Combinum.grid(axes).prune { _1.size == 2 }.to_a
  end

  def test_rank
    grid = Combinum.grid(n: 1..2, m: [nil])
    assert_equal 1, grid.rank({ m: nil, n: 2 })
    [{ n: 1 }, { n: 1, x: nil }, { n: 1, m: nil, x: 1 }, { n: 3, m: nil }, [1, nil]].each { assert_nil grid.rank(_1) }
  end

  def test_each_in_place_survives_a_block_that_spoils_the_item
    grid = Combinum.grid(n: 1..2, m: %w[a b])
    [:clear, :freeze, :shift, :compare_by_identity, ->(item) { item[:extra] = 1 }].each do |spoiler|
      copies = []
      grid.each_in_place { |item| (copies << item.dup) && spoiler.to_proc.call(item) }
      assert_equal grid.to_a, copies
      assert_equal [%i[n m]], copies.map(&:keys).uniq
    end
  end

  def test_bad_arguments
    assert_raises_matching(TypeError, /:depth/) { Combinum.grid(n: [1], depth: 3) }
    assert_raises(TypeError) { Combinum.grid([[:n, [1]]]) }
    assert_raises(RangeError) { Combinum.grid(n: 1..) }
  end
end
