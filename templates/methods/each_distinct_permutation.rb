# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/kinds"

module Combinum
  class Permutations
    def initialize(source, k = nil)
      k = Check.integer(k, "k") unless k.nil?
      @kinds = Kinds.read(source)
      @k = k || @kinds.list.size
    end

    def walk(path = nil, &)
      return unless @k.between?(0, size = @kinds.list.size)
      return @kinds.list.permutation(@k, &) if !path && @kinds.starts.size > size

      kinds, items = arranged([*path] | [*0...size])
      while kinds
        yield @k == size ? items + [] : items.first(@k)
        [kinds, items].each { _1[@k..] = _1[@k..].reverse } if @k < size - 1
        kinds = advance(kinds, items)
      end
    end

    private

    def arranged(order) = [@kinds.of, @kinds.list].map { |list| order.map { list[_1] } }

    # The next permutation of the kinds, with the items moved alike.
    def advance(kinds, items)
      low = (last = high = kinds.size - 1) - 1
      low -= 1 while low >= 0 && kinds[low] >= kinds[low + 1]
      return if low < 0

      high -= 1 while kinds[high] <= kinds[low]
      while low < high
        kinds[low], kinds[high] = kinds[high], kinds[low]
        items[low], items[high] = items[high], items[low]
        low += 1
        high = (last -= 1) + 1
      end
      kinds
    end
  end

  add Enumerable do
    def each_distinct_permutation(*args, &) = Family.run(Permutations, self, :each_distinct_permutation, *args, &)
  end
end
