# frozen_string_literal: true

require_relative "../converters/elements"
require_relative "../converters/limits"

module Combinum
  # Set partitions, in the order of their restricted growth strings: each element has its group's number.
  class SetPartitions
    # `size:` and `order:` are pasted only for a script that names them.
    def self.read(source, parts: nil, size: nil, order: nil)
      counts = Limits.read(parts, "parts:")
      return LexGroups.read(source, counts, size, order) unless size.nil? && order.nil?

      new(Elements.of(source), counts)
    end

    def initialize(list, counts)
      @list = list
      @counts = Limits.cut(counts, [list.size, 1].min, list.size)
    end

    def walk(numbers = [])
      return if @counts.none?

      groups = []
      numbers.each_with_index { |number, position| (groups[number] ||= []) << @list[position] }
      while numbers
        fill(numbers, groups) if numbers.size < @list.size
        yield(groups.map { _1 + [] })
        numbers = advance(numbers, groups)
      end
    end

    private

    # The other elements join the first group, but for those that must open one of their own.
    def fill(numbers, groups)
      while numbers.size < @list.size
        must_open = @counts.begin - groups.size >= @list.size - numbers.size
        place(numbers, groups, must_open ? groups.size : 0)
      end
    end

    def place(numbers, groups, number)
      (groups[number] ||= []) << @list[numbers.size]
      numbers << number
    end

    # Moves the last element that can to its next group. It is nil if none can.
    def advance(numbers, groups)
      while (number = numbers.pop)
        groups[number].pop
        if groups[number].empty?
          groups.pop
        elsif number + 1 < @counts.end
          return place(numbers, groups, number + 1)
        end
      end
    end
  end
end
