# frozen_string_literal: true

require "ripper"

module Combinum
  module CLI
    # A script that compiles, as its tokens of code and its tree. Where Ripper misreads it, there is no
    # tree, and every word in it is a token.
    class Syntax
      Token = Struct.new(:place, :type, :text, :offset)

      BLANK = %i[on_sp on_ignored_nl on_comment on_embdoc_beg on_embdoc on_embdoc_end].freeze
      WORD = /[A-Za-z_]\w*[?!]?/n
      # Ruby stops reading at any of these in place of a token.
      END_MARK = /^__END__\r?$|[\0\x04\x1A]/n
      # What `require "name"` and its like are made of, in the order of the captures.
      REQUIRE = %r{(?:^|;)[ \t]*(require|require_relative|load)[ \t]*(\()?(["'])([\w/.-]+)(["'])(\))?}n
      REQUIRE_TYPES = %i[on_ident on_lparen on_tstring_beg on_tstring_content on_tstring_end on_rparen].freeze

      attr_reader :tokens, :tree

      # Raises what Ruby would, without running the script. The compiler finds errors that the parser
      # alone lets through.
      def self.compile(bytes)
        verbose = $VERBOSE
        $VERBOSE = nil
        RubyVM::InstructionSequence.compile(bytes.dup.force_encoding(Encoding::UTF_8), "")
      ensure
        $VERBOSE = verbose
      end

      def initialize(bytes)
        @bytes = bytes
        @source = bytes.dup.force_encoding(Encoding::UTF_8)
        @tree = Ripper.sexp(@source)
        @tokens = @tree ? lexed : plain_requires
        @is_doubtful = @tree.nil? || (RUBY_VERSION < "3.2" && @tree.flatten.include?(:hshptn))
      end

      # The tokens that may name a method. Ripper 3.1 doesn't know that `in {n:}` sets a variable, so it
      # can take the code after `n /2` for a Regexp, even without an error.
      def words
        return @tokens unless @is_doubtful

        @bytes.scan(WORD).flat_map { [_1, _1.delete("?!")] }.uniq.map { Token.new(nil, :on_ident, _1) }
      end

      # The names that the script may define methods under.
      def defined_names
        return words.map(&:text) if @is_doubtful

        named = @tokens.each_cons(2).filter_map { |before, token| token if %w[def alias :].include?(before.text) }
        (named + @tokens.select { _1.type == :on_tstring_content }).flat_map { _1.text.scan(WORD) }
      end

      # After the last token, and the comments that follow it.
      def end_of_code
        return first_end_mark || @bytes.bytesize unless @tree

        last = @tokens.last
        return last.offset if last.type == :on___end__

        stop = last.offset + last.text.bytesize
        stop + @bytes[stop..][/\A(?:#.*|^=begin(?m:.*?)^=end.*|[^\0\x04\x1A])*+/n].bytesize
      end

      private

      # Ripper 3.1 reads on past the marks that are single bytes.
      def lexed
        starts = @bytes.each_line.with_object([0]) { |line, offsets| offsets << (offsets.last + line.bytesize) }
        tokens = Ripper.lex(@source).filter_map do |(line, column), type, text, state|
          # A comment after a whole expression stands for the line break that it holds.
          type = :on_nl if type == :on_comment && !state.anybits?(Ripper::EXPR_BEG | Ripper::EXPR_DOT)
          Token.new([line, column], type, text.b, starts[line - 1] + column) unless BLANK.include?(type)
        end
        tokens.take_while { _1.type == :on_tstring_content || !_1.text.start_with?("\0", "\x04", "\x1A") }
      end

      # The tokens of each `require` that begins a statement.
      def plain_requires
        matches(REQUIRE, @bytes.byteslice(0, end_of_code)).flat_map do |match|
          REQUIRE_TYPES.each.with_index(1).filter_map do |type, capture|
            Token.new(nil, type, match[capture], match.begin(capture)) if match[capture]
          end
        end
      end

      # A mark within a String or a comment ends nothing, so junk after it would be an error.
      def first_end_mark
        matches(END_MARK, @bytes).find { compiles?("#{@bytes.byteslice(0, _1.end(0))}\n)") }&.begin(0)
      end

      def matches(pattern, text) = text.to_enum(:scan, pattern).map { Regexp.last_match }

      def compiles?(bytes)
        Syntax.compile(bytes)
      rescue SyntaxError
        false
      end
    end
  end
end
