# frozen_string_literal: true

# What holds for every Sequence, checked against the list of its items.
module Laws
  # `rank: false` is for a sequence that refuses to rank, and `size:` for one that can't tell it.
  def assert_laws(expected, sequence, rank: true, size: expected.size)
    @subject = sequence.inspect
    assert_kind_of Combinum::Sequence, sequence
    assert_eql [size, size, expected.size], [sequence.size, sequence.reverse_each.size, sequence.count], @subject
    assert_walks(expected, sequence)
    assert_steps(expected, sequence.dup)
    assert_seeks(expected, sequence)
    assert_eql expected.map { first_index(expected, _1) }, expected.map { sequence.rank(_1) }, @subject if rank
    assert_stretches(expected, sequence, rank)
    assert_samples(expected, sequence)
    assert_shortcuts(expected, sequence)
    assert_searches(expected, sequence)
  end

  # For a sequence too long to list: jumps agree with each other and with a short walk.
  def assert_far_jumps(sequence, rounds: 4)
    random = Random.new(1)
    [0, sequence.size - 4, *Array.new(rounds) { random.rand(sequence.size - 3) }].each do |start|
      walked = sequence[start, 4].to_a
      assert_equal Array.new(4) { sequence[start + _1] }, walked
      assert_equal((start...start + 4).to_a, walked.map { sequence.rank(_1) })
    end
    assert_equal sequence.first(2), sequence[0, 2].to_a
    assert_equal sequence.last(3).reverse, sequence.reverse_each.first(3)
  end

  private

  def first_index(items, item) = items.index { _1.eql?(item) }

  def assert_walks(expected, sequence)
    walked = []
    assert_same(sequence, sequence.each { walked << _1 })
    assert_eql expected, walked, @subject
    assert_eql expected, sequence.to_a, @subject
    assert_eql expected.reverse, sequence.reverse_each.to_a, @subject
    refilled = []
    assert_same(sequence, sequence.each_in_place { |item| refilled << Marshal.load(Marshal.dump(item)) })
    assert_eql expected, refilled, @subject
  end

  def assert_steps(expected, sequence)
    assert_eql expected.zip(expected), expected.map { [sequence.peek, sequence.next] }, @subject
    2.times { assert_same sequence, assert_raises(StopIteration) { sequence.next }.result }
    assert_eql expected.first, sequence.rewind.next, @subject if expected.any?
  end

  def assert_seeks(expected, sequence)
    positions = (0..expected.size).to_a + [-1, -2, -expected.size, -expected.size - 1]
    assert_eql expected.values_at(*positions), positions.map { sequence[_1] }, @subject
    assert_eql expected.last, sequence.last, @subject
    [0, 2, expected.size + 1].each { assert_eql expected.last(_1), sequence.last(_1), @subject }
  end

  def assert_stretches(expected, sequence, rank)
    size = expected.size
    [[1..], [..-2], [1...size / 2], [size..], [size + 1..], [size / 2, 3], [-2, 9], [0, -1]].each do |bounds|
      assert_eql expected[*bounds], sequence[*bounds]&.to_a, "#{@subject}#{bounds}"
    end
    3.times do |index|
      bounds = size * index / 3...size * (index + 1) / 3
      assert_shard(expected, bounds, sequence.shard(index, of: 3), rank)
    end
  end

  def assert_shard(expected, bounds, shard, rank)
    assert_eql [expected[bounds], expected[bounds].reverse], [shard.to_a, shard.reverse_each.to_a], @subject
    assert_eql expected[bounds][1..], shard[1..]&.to_a, @subject
    return unless rank

    expected.values_at(bounds.begin - 1, bounds.begin, bounds.end).compact.each do |item|
      first = first_index(expected, item)
      assert_eql (first - bounds.begin if bounds.cover?(first)), shard.rank(item), @subject
    end
  end

  def assert_shortcuts(expected, sequence)
    probes = [*expected.values_at(0, expected.size / 2, -1), [:none], 0.5]
    [[expected, sequence], [expected.drop(1), sequence[[1, expected.size].min..]]].each do |items, subject|
      assert_eql probes.map { items.index(_1) }, probes.map { subject.find_index(_1) }, @subject
      assert_eql [items.empty?, items.drop(2), items.take(2), items],
                 [subject.empty?, subject.drop(2), subject.take(2), subject.first(2**40)], @subject
    end
  end

  # Both searches give what filtering the plain walk gives, on the whole and on each shard.
  def assert_searches(expected, sequence)
    return assert_raises(ArgumentError) { sequence.prune { true } } if treeless?

    dead = ->(prefix) { (prefix.to_a.inspect.sum % 5).zero? }
    [[0, 1], [0, 3], [1, 3], [2, 3]].each do |index, of|
      items = expected[expected.size * index / of...expected.size * (index + 1) / of]
      alive = items.reject { |item| (1..item.size).any? { dead[item.first(_1)] } }
      subject = of == 1 ? sequence : sequence.shard(index, of:)
      states = subject.backtrack([]) { |seen, entry, at| seen + [entry] if at == seen.size && !dead[seen + [entry]] }
      assert_eql [alive, alive.map(&:to_a)], [subject.prune(&dead).to_a, states.to_a], "#{@subject}, #{index} of #{of}"
    end
  end

  def treeless?
    return false if @subject.include?("Combinum::Product") || @subject.include?(":grid")

    @subject.match?(/each_submask|order: :binary/) || @subject.match?(/each_set_partition(?!.*(:lex|size: [^n]))/)
  end

  def assert_samples(expected, sequence)
    assert_eql expected.tally, sequence.sample(expected.size + 1, random: Random.new(3)).tally, @subject
    expected.empty? ? assert_nil(sequence.sample) : assert_includes(expected, sequence.sample(random: Random.new(3)))
  end
end
