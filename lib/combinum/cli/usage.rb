# frozen_string_literal: true

require_relative "calls"
require_relative "definitions"

module Combinum
  module CLI
    # Which units a script needs. A part is left out only where the script shows that it can be.
    class Usage
      # A String counts if it is just a name, as in `send("bit_count")` or `%i[bit_count]`.
      WORDS = %i[on_ident on_const on_tstring_content].freeze
      # What the methods of an Enumerator do with it, if they only walk. These give a plain result.
      FINISHERS = %w[max min minmax sum inject reduce any? all? none? one? tally sort].freeze
      # So do these, given a block. Without one, or after `lazy`, they may give another Enumerator.
      WITH_BLOCK = %w[map collect flat_map select filter find_all reject filter_map find detect count min_by max_by
                      minmax_by sort_by group_by partition take_while each_with_object with_object to_h].freeze
      # These pass the items on to the method before them in the chain, and return what it does.
      PASSERS = %w[each each_with_index with_index].freeze
      # These return what they were called on.
      REGROUPERS = %w[each_slice each_cons each_entry].freeze

      def initialize(tokens, tree, all:)
        @places = tokens.select { WORDS.include?(_1.type) }.group_by(&:text).transform_values { _1.map(&:place) }
        @calls = Calls.new(tree)
        @all = all
      end

      def names?(word) = @all || @places.key?(word)

      def units
        names = Definitions.public_names.select { names?(_1) }
        names |= ["product"] if names?("Product")
        names -= ["to_i"] unless names?("Refinements")
        names -= %w[product Product grid Sequence] unless names?("Combinum") || names?("Enumerator")
        names.flat_map { |name| Definitions.units_of(name) { holds?(name, _1) } }
      end

      private

      def holds?(name, condition)
        return names?("prune") || names?("backtrack") if condition == "search"
        return names?("Enumerator") if condition == "enumerator"
        return true if @all || (name == "product" && names?("Product"))

        @places.fetch(name).map { @calls.at(_1) }.any? { _1.nil? || needs?(_1, condition) }
      end

      def needs?(call, condition)
        return call.options.nil? || call.options.include?(condition) unless condition == "jumps"

        call.block != :literal && !only_walked?(call.use)
      end

      # Follows a chain of calls from the Sequence. `made` is whether one so far would make a result.
      def only_walked?(call, made: false, lazy: false)
        return call == :ignored unless call.is_a?(Calls::Call)
        return true if FINISHERS.include?(call.name) || few?(call, lazy)
        return only_walked?(call.use, lazy: true) if call.name == "lazy"
        return step_walks?(call, false, lazy) if REGROUPERS.include?(call.name)
        return false unless [*WITH_BLOCK, *PASSERS].include?(call.name)

        step_walks?(call, made || WITH_BLOCK.include?(call.name), lazy)
      end

      def step_walks?(call, made, lazy)
        return call.name != "count" && only_walked?(call.use, made:, lazy:) unless call.block == :literal
        return true if lazy ? %w[find detect count].include?(call.name) : made

        only_walked?(call.use, lazy:)
      end

      # A long `first` is checked against the size.
      def few?(call, lazy)
        (call.name == "first" || (call.name == "take" && !lazy)) && call.arguments.all? do
          _1 in [:@int, /\A\d{1,7}\z/, _]
        end
      end
    end
  end
end
