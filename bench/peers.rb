# frozen_string_literal: true

# What a Ruby programmer would write without the gem.
module Peers
  module_function

  def each_subset(array, &block)
    0.upto(array.size) { array.combination(_1, &block) }
  end

  def each_subset_by_mask(array)
    (1 << array.size).times { |mask| yield array.select.with_index { |_, i| mask[i] == 1 } }
  end

  def each_split(array, start = 0, parts = [], &block)
    return yield parts.map(&:dup) if start == array.size

    1.upto(array.size - start) do |length|
      parts << array[start, length]
      each_split(array, start + length, parts, &block)
      parts.pop
    end
  end

  def each_bit(number)
    number.bit_length.times { yield number[_1] == 1 }
  end
end
