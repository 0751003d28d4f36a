# frozen_string_literal: true

require "ripper"

module Combinum
  module CLI
    # A user's script, read with Ripper and never run. Only its requires of the gem are replaced;
    # every other byte stays.
    class Script
      BOM = "\xEF\xBB\xBF".b.freeze
      # What each entry point does once the definitions are in place.
      INSTALLERS = {
        "combinum" => "install", "combinum/overrides" => "install_overrides", "combinum/refinements" => "itself"
      }.freeze
      BLANK = %i[on_sp on_ignored_nl on_comment on_embdoc_beg on_embdoc on_embdoc_end].freeze

      Token = Struct.new(:place, :type, :text, :offset)
      # `tokens` are those of the whole call, and `feature` is its String's content.
      Require = Struct.new(:tokens, :feature) do
        def bytes = tokens.first.offset...(tokens.last.offset + tokens.last.text.bytesize)
        def installer = INSTALLERS[feature.text.delete_suffix(".rb")]
      end

      def initialize(bytes, name)
        @name = name
        @bom = bytes.start_with?(BOM) ? BOM : ""
        @bytes = bytes.delete_prefix(BOM)
        check_format
        check_syntax
        @tokens = lex
      end

      def bundle(all:)
        requires = @tokens.each_index.filter_map { require_at(_1) }
        raise Failure, "#{@name} doesn't require combinum, so there is nothing to bundle" if requires.empty?

        result = @bytes.dup
        requires.reverse_each { result[_1.bytes] = "Combinum.send(:#{_1.installer})" }
        result.insert(place_for(requires.first), definitions(requires, all))
        @bom.b + result
      end

      private

      def source = @bytes.dup.force_encoding(Encoding::UTF_8)

      # Ruby can't run these either, but its own complaints don't say why.
      def check_format
        if @bytes.match?(/\A(\xFF\xFE|\xFE\xFF|.\0.\0|\0.\0.)/mn)
          raise Failure, "#{@name} is UTF-16 or UTF-32, which Ruby can't read; save it as UTF-8"
        end
        return if @bytes.include?("\n") || !@bytes.match?(/\r./)

        raise Failure, "#{@name} ends its lines with CR alone, which Ruby can't read; save it with LF or CRLF"
      end

      # The compiler finds errors that the parser alone lets through.
      def check_syntax
        verbose = $VERBOSE
        $VERBOSE = nil
        RubyVM::InstructionSequence.compile(source, "")
      rescue SyntaxError, ArgumentError, EncodingError => e
        line, problem = first_fault(e.message.b)
        problem = "syntax error: #{problem}" unless problem.start_with?("syntax error")
        raise Failure, "#{[@name.b, *line].join(":")}: #{problem}"
      ensure
        $VERBOSE = verbose
      end

      # Under Prism, the message's first line only says that there are errors.
      def first_fault(message)
        if message.match?(/\A.*syntax errors? found/)
          require "prism"
          fault = Prism.parse(source).errors.first
          return [fault.location.start_line, fault.message.b] if fault
        end
        message.match(/\A(?::(\d+): )?(.*)/).captures
      end

      # The tokens of code, without spaces and comments.
      def lex
        starts = @bytes.each_line.with_object([0]) { |line, offsets| offsets << (offsets.last + line.bytesize) }
        Ripper.lex(source).filter_map do |(line, column), type, text, state|
          # A comment after a whole expression stands for the line break that it holds.
          type = :on_nl if type == :on_comment && !state.anybits?(Ripper::EXPR_BEG | Ripper::EXPR_DOT)
          Token.new([line, column], type, text.b, starts[line - 1] + column) unless BLANK.include?(type)
        end
      end

      def require_at(index)
        return unless @tokens[index].type == :on_ident && @tokens[index].text == "require"

        first = call_start(index) or return
        last, feature = argument_at(index + 1)
        Require.new(@tokens[first..last], feature).then { _1 if _1.installer } if feature
      end

      # Where the call begins, unless it has a receiver other than Kernel.
      def call_start(index)
        before = @tokens[[index - 4, 0].max...index].map(&:text)
        return index unless %w[. &. ::].include?(before.last) || %i[on_symbeg].include?(@tokens[index - 1].type)
        return unless before[-2] == "Kernel"

        before[-3] == "::" ? index - 3 : index - 2
      end

      # The index of the call's last token and its String's content, if one literal is all it gets.
      def argument_at(index)
        shape = @tokens[index, 12].map { |token| token.type.to_s.delete_prefix("on_") }.join(" ") << " "
        string = "tstring_beg tstring_content tstring_end "
        call = shape[/\A(?:lparen #{string}(?:(?:comma|nl) )*rparen |#{string}(?!op |period |comma |tstring_beg ))/]
        return unless call

        [index + call.split.size - 1, @tokens[index + call.split.index("tstring_content")]]
      end

      # A module can be defined only by a statement of its own at the top level. So the definitions
      # replace the first require if it is one, and otherwise precede all the code.
      def place_for(first)
        places = first.tokens.filter_map { _1.place if %i[on_ident on_const on_tstring_content].include?(_1.type) }
        alone = Ripper.sexp(source)&.last&.any? do |statement|
          %i[command command_call method_add_arg].include?(statement.first) && places_in(statement) == places
        end
        in_heredoc_line = @tokens.any? { _1.type == :on_heredoc_beg && _1.place[0] == places[0][0] }
        alone && !in_heredoc_line ? first.bytes.begin : @tokens.first.offset
      end

      def places_in(node)
        return [] unless node.is_a?(Array) && !%i[@period @op].include?(node.first)

        node.first.is_a?(Symbol) && node.first.start_with?("@") ? [node.last] : node.flat_map { places_in(_1) }
      end

      def definitions(requires, all)
        names = all ? Definitions.public_names : names_used(requires)
        text = "#{Definitions.source(names | requires.map(&:installer))}\n"
        @bytes[/\r?\n/] == "\r\n" ? text.gsub("\n", "\r\n") : text
      end

      # A String counts if it is just a name, as in `send("bit_count")` or `%i[bit_count]`.
      def names_used(requires)
        words = @tokens.filter_map { _1.text if %i[on_ident on_const on_tstring_content].include?(_1.type) }
        words << "Refinements" if requires.any? { _1.installer == "itself" }
        words << "product" if words.include?("Product")
        words.delete("to_i") unless words.include?("Refinements")
        words -= %w[product Product grid Sequence VERSION] unless words.intersect?(%w[Combinum Enumerator])
        Definitions.public_names & words
      end
    end
  end
end
