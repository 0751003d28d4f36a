# frozen_string_literal: true

require "combinum"

puts "Every way to combine three query conditions with `and`:"
["age > 20", "city = 'Oslo'", "active"].each_subset(false) { |conditions| puts "  #{conditions.join(" and ")}" }

puts "", "Every way to put + between the digits of 125:"
"125".chars.each_split do |parts|
  terms = parts.map(&:join)
  puts "  #{terms.join(" + ")} = #{terms.sum(&:to_i)}"
end

puts "", "The product of sizes and colours:"
Combinum.product(%w[S M], %w[red blue]) { |size, colour| puts "  #{size} #{colour}" }

puts "", "173 with its bits reversed:"
puts "  #{173.to_s(2)} -> #{173.bit_reverse.to_s(2)}, which is #{173.bit_reverse}"

puts "", "A jump into the 2**100 subsets of 1..100, to position 10**6:"
puts "  #{(1..100).each_subset[10**6]}"

puts "", "Six queens that can't take each other, by a search that is cut at the first clash:"
queens = (0...6).each_distinct_permutation.prune do |*placed, last|
  placed.each_with_index.any? { |column, row| (column - last).abs == placed.size - row }
end
puts "  #{queens.first}"
