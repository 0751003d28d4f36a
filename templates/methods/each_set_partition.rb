# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/elements"
require_relative "../shared/limits"

module Combinum
  # Each element has the number of its group.
  class Groupings
    def initialize(source, parts: nil)
      parts = Limits.read(parts, "parts:")
      @list = Elements.of(source)
      @counts = Limits.cut(parts, [@list.size, 1].min, @list.size)
    end

    def walk(numbers = @counts.min && [])
      groups = []
      numbers&.each_with_index { |number, at| (groups[number] ||= []) << @list[at] }
      while numbers
        while (left = @list.size - numbers.size) > 0
          place(numbers, groups, @counts.begin - groups.size < left ? 0 : groups.size)
        end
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
        return place(numbers, groups, number + 1) if number + 1 < @counts.end
      end
    end
  end

  add Enumerable do
    def each_set_partition(**options, &) = Family.run(Groupings, self, :each_set_partition, **options, &)
  end
end
