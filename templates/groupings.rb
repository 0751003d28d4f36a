# frozen_string_literal: true

# each_set_partition and each_pairing.
module Combinum
  # A path is each element's group number. A state is the element, the number of open groups, and
  # `endings`, whose entry d counts the ways to place low + d - open more elements.
  class Groupings < Family
    def initialize(source, parts: nil) = super

    def walk(path = nil)
      numbers, groups = [], []
      path&.each { place(numbers, groups, _1) }
      while numbers
        place(numbers, groups, @low - groups.size < @n - numbers.size ? 0 : groups.size) while numbers.size < @n
        yield(groups.map { _1 + [] })
        numbers = advance(numbers, groups)
      end
    end

    private

    def place(numbers, groups, number)
      (groups[number] ||= []) << @list[numbers.size]
      numbers << number
    end

    def advance(numbers, groups)
      while (number = numbers.pop)
        groups[number].pop
        next groups.pop if groups[number].empty?
        return place(numbers, groups, number + 1) if number + 1 < @high
      end
    end

    def encode(item)
      index = positions
      return unless nested?(item)

      item.each_with_index.with_object([]) { |(group, number), path| group.each { path[index[_1] || @n] = number } }
    end

    # Sums of Stirling numbers, a row at a time.
    def root
      @root ||= begin
        Check.size(@high * (@n - @low + 1) / 2)
        row, totals = [1].fill(0, 1, @n - @low), [0] * (@n - @low + 1)
        0.upto(@high) do |groups|
          1.upto([@n - groups, @n - @low].min) { row[_1] += groups * row[_1 - 1] }
          groups.upto(@n) { totals[_1 - @low] += row[_1 - groups] } if groups >= @low
        end
        [0, 0, totals]
      end
    end

    def span((element, open)) = (0..open if element < @n)

    def before((element, open, endings), number)
      entry = @n - element + open - @low
      return endings[entry] if number > open

      entry > 0 ? number * endings[entry - 1] : 0
    end

    def after((element, open, endings), number)
      return [element + 1, open, endings] if number < open

      [element + 1, open + 1, [0, *endings].each_cons(2).map { |shorter, longer| longer - (open * shorter) }]
    end
  end

  add Enumerable do
    def each_set_partition(...) = Groupings.of(self, __method__, ...)
  end

  # A digit says which of the later free elements a pair's first one takes.
  class Pairings < Odometer
    def initialize(source) = super(((@n = (@list = Read.list(source)).size) - 1).step(0, -2).to_a)

    private

    def item(digits) = @list.reverse.then { |free| digits.map { [free.pop, free.delete_at(-1 - _1)] } }

    def encode(item)
      index, free = positions, [*0...@n]
      item.map { |_, partner| free.shift && free.index(index[partner])&.tap { free.delete_at(_1) } } if nested?(item)
    end
  end

  add Enumerable do
    def each_pairing(&) = Pairings.of(self, __method__, &)
  end
end
