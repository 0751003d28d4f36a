# frozen_string_literal: true

require_relative "walk"

module Combinum
  # A product with a `size` of 0 that a walk might never be done finding out.
  module Void
    # An empty source is asked so many times in no time.
    SHORT_WALK = 4096

    # A plain `each` asks the sources as Ruby's own product does, even without end. Enumerable's methods must not
    # wait so, and their blocks are told from a caller's by not being written in Ruby.
    def self.spares?(block, walk) = block.source_location.nil? && of?(walk)

    # Only a source behind many outer items is asked: a `size` can be slow, and a File's counts bytes.
    def self.of?(walk)
      outer_items = 1
      walk.sources.zip(walk.lists).any? do |source, list|
        deep = outer_items > SHORT_WALK && !list
        outer_items *= list ? list.size : Float::INFINITY
        deep && source.respond_to?(:size) && !Trust.steady?(source) && source.size.eql?(0)
      end
    end
  end
end
