# frozen_string_literal: true

# Two genomes of L bits exchange one run of consecutive bits. A child's fitness is the number of
# bits that it shares with a target. How fit can the better child be, and what is it? Of equally
# fit children, print the smallest.
#
# Input: the two parents and the target, in binary.

require "combinum/refinements"

using Combinum::Refinements

lines = $stdin.read.split
length = lines.first.size
mother, father, target = lines.map { _1.to_i(2) }

children = (0..length).each_subset(size: 2).flat_map { |from, to| mother.swap_bits(father, from...to) }
best = children.min_by { [(_1 ^ target).bit_count, _1] }
puts length - (best ^ target).bit_count, best.to_s(2).rjust(length, "0")
