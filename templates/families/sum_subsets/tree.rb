# frozen_string_literal: true

require_relative "jumps"
require_relative "../../searches/searching"

module Combinum
  # A node is the picks, and its next choice is that of the next match.
  class SumTree
    def initialize(list, question, sizes, search, successors)
      @list = list
      @question = question
      @sizes = sizes
      @search = search
      @successors = successors
    end

    def root = []
    def item?(picks) = @sizes.cover?(picks.size) && @question.match?(picks)
    def child(picks, position) = picks + [position]
    def entry(_picks, position) = @list[position]

    def choice_after(picks, before)
      position = before && @successors ? @successors[before] : (before || picks.last || -1) + 1
      return if position == @list.size || picks.size >= @sizes.end

      match = @search.to_enum(:walk, @sizes, picks + [position]).first
      match[picks.size] if match&.first(picks.size) == picks
    end
  end

  class SumSubsetJumps
    def tree? = @order != :binary

    def trees(from, to)
      successors = @kinds&.successors
      search = SumWalk.new(@question, binary: false, successors:)
      tree = ->(sizes) { SumTree.new(@elements, @question, sizes, search, successors) }
      return [StretchTree.of(tree.call(@question.sizes), from, to)] if @order == :lex

      StretchTree.by_size(@family.passes.map(&:begin), from, to) { |size| tree.call(size..size) }
    end
  end
end
