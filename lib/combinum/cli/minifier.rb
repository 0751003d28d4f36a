# frozen_string_literal: true

require "ripper"

module Combinum
  module CLI
    # Shrinks definitions that are too long for a judge even without comments and indentation. It
    # shortens the names of variables and private helpers, joins lines, and drops spare spaces.
    class Minifier
      # Tokens that mean the same without a space on either side.
      INFIX = %w[= == != += -= *= <<= >>= ||= &&= || && < > <= >= <=> << >> + - * / =>].freeze
      # The nodes whose own identifier names a method.
      CALLS = %i[call command command_call def defs fcall field symbol vcall].freeze

      # A method that one of these has may be called on it, and so keeps its name.
      CORE = [Array, Class, Enumerator::Lazy, Float, Hash, Integer, Proc, Random, Range, Rational, String,
              Struct].freeze

      # `kept` are the public names.
      def initialize(code, kept)
        @kept = kept
        @code = code
        @tokens = Ripper.lex(code)
      end

      def to_s
        variables = variable_places(Ripper.sexp(@code)).to_h { [_1, true] }
        names = short_names(variables)
        @tokens.each_with_index.map do |(place, type, text), at|
          next layout(type, text, at) if %i[on_sp on_nl on_ignored_nl].include?(type)

          names.fetch([variables[place] ? :variable : type, text], text)
        end.join
      end

      private

      def layout(type, text, at)
        return spare?(at) ? "" : text if type == :on_sp
        return " " if type == :on_ignored_nl

        (@tokens[at][0][0] % 8).zero? || at == @tokens.size - 1 ? text : ";"
      end

      # The commonest get the shortest, from those that nothing in the code has.
      def short_names(variables)
        uses = @tokens.map { |place, type, text| [variables[place] ? :variable : type, text] }.tally
        free = ("a".."zz").to_a - @code.scan(/\w+/) - %w[do if in or it p pp]
        unused = { variable: free, on_ident: free, on_ivar: free.map { "@#{_1}" } }
        shortened = { variable: uses.keys.map(&:last) - keywords, on_ident: helpers,
                      on_ivar: texts(:on_ivar) - exposed }
        uses.select { |(kind, name), _| name.size > 2 && shortened[kind]&.include?(name) }
            .sort_by { |key, count| [-count, key] }.to_h { |key, _| [key, unused[key.first].shift] }
      end

      def helpers
        core = CORE.flat_map { _1.instance_methods + _1.private_instance_methods + _1.methods }.map(&:to_s)
        named = @code.scan(/(?<!:):(\w+\??)|%i\[(.*?)\]/).flatten.compact.flat_map(&:split)
        @code.scan(/\bdef (?:\w+\.)?(\w+[?!]?)/).flatten - core - named - keywords - @kept
      end

      def texts(type) = @tokens.filter_map { _1[2] if _1[1] == type }
      def keywords = texts(:on_label).map(&:chop) + %w[_ _1 _2]
      def exposed = @code.scan(/^attr_reader .*/).join(" ").scan(/\w+/).map { "@#{_1}" }

      def variable_places(node, parent = nil)
        return [] unless node.is_a?(Array)
        return CALLS.include?(parent) ? [] : [node.last] if node.first == :@ident

        node.flat_map { variable_places(_1, node.first) }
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
