# frozen_string_literal: true

require "ripper"

module Combinum
  module CLI
    # Shrinks definitions that are too long for a judge even without comments and indentation. It
    # shortens the names of variables, and drops the spaces that Ruby doesn't need.
    class Minifier
      # Tokens that mean the same without a space on either side.
      INFIX = %w[= == != += -= *= <<= >>= ||= &&= || && < > <= >= <=> << >> + - * / =>].freeze
      # The nodes whose own identifier names a method.
      CALLS = %i[call command command_call def defs fcall field symbol vcall].freeze

      def initialize(code)
        @code = code
        @tokens = Ripper.lex(code)
      end

      def to_s
        variables = variable_places(Ripper.sexp(@code)).to_h { [_1, true] }
        locals = short_names(@tokens.filter_map { |place, _, text| text if variables[place] }, keywords)
        fields = short_names(texts(:on_ivar), exposed, "@")
        @tokens.each_with_index.filter_map do |(place, type, text), at|
          next if type == :on_sp && spare?(at)

          (locals[text] if variables[place]) || (fields[text] if type == :on_ivar) || text
        end.join
      end

      private

      def texts(type) = @tokens.filter_map { _1[2] if _1[1] == type }
      def keywords = texts(:on_label).map(&:chop) + %w[_ _1 _2]
      def exposed = @code.scan(/^attr_reader .*/).join(" ").scan(/\w+/).map { "@#{_1}" }

      def variable_places(node, parent = nil)
        return [] unless node.is_a?(Array)
        return CALLS.include?(parent) ? [] : [node.last] if node.first == :@ident

        node.flat_map { variable_places(_1, node.first) }
      end

      # The commonest get the shortest, from those that nothing in the code has.
      def short_names(names, kept, prefix = "")
        unused = ("a".."zz").map { prefix + _1 } - @tokens.map { _1[2] } - kept - %w[do if in or it]
        (names - kept).tally.select { |name, _| name.size > 2 }.sort_by { |name, uses| [-uses, name] }
                      .to_h { |name, _| [name, unused.shift] }
      end

      def spare?(at)
        (_, type, before), (_, _, after) = @tokens.values_at(at - 1, at + 1)
        return false if before == ":"
        return true if "{},)]|".include?(before) || "{}".include?(after)
        return true if %i[on_label on_kw].include?(type) && after.match?(type == :on_kw ? /\A@/ : /\A\w/)

        tight?(at - 1) || tight?(at + 1)
      end

      # Whether the token is an operator between two spaces that can both go.
      def tight?(at)
        return false unless INFIX.include?(@tokens[at][2]) && [at - 1, at + 1].all? { @tokens[_1][1] == :on_sp }

        # `def name = ...` and `empty? == ...` would turn into other names.
        _, type, text, state = @tokens[at - 2]
        !(%i[on_ident on_kw].include?(type) && (text.end_with?("?", "!") || state.allbits?(Ripper::EXPR_ENDFN)))
      end
    end
  end
end
