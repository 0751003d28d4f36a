# frozen_string_literal: true

require_relative "loaded_files"
require_relative "syntax"
require_relative "usage"

module Combinum
  module CLI
    # A user's script, which is never run. Its requires of the gem are replaced and the
    # definitions added after its code; every other byte stays, on its line.
    class Script
      BOM = "\xEF\xBB\xBF".b.freeze
      # What each entry point does once the definitions are in place.
      INSTALLERS = {
        "combinum" => "install", "combinum/overrides" => "install_overrides",
        "combinum/refinements" => "install_refinements"
      }.freeze
      ENTRY_UNITS = {
        "install" => "loading/install", "install_overrides" => "loading/overrides",
        "install_refinements" => "loading/refinements"
      }.freeze

      # `tokens` are those of the whole call, and `feature` is its String's content.
      Require = Struct.new(:tokens, :feature) do
        def bytes = tokens.first.offset...(tokens.last.offset + tokens.last.text.bytesize)
        def installer = INSTALLERS[feature.text.delete_suffix(".rb")]
        def replacement(script) = "Combinum.send(:#{installer}#{script[bytes].scan(/\r?\n/).join})"
      end

      def initialize(bytes, name)
        @name = name
        @bom = bytes.start_with?(BOM) ? BOM : ""
        @bytes = bytes.delete_prefix(BOM)
        check_format
        check_syntax
        @syntax = Syntax.new(@bytes)
        @tokens = @syntax.tokens
      end

      # A Source of up to `limit` bytes, if that can be done.
      def bundle(all:, limit:)
        requires = @tokens.each_index.filter_map { require_at(_1) }
        raise Failure, "#{@name} doesn't require combinum, so there is nothing to bundle" if requires.empty?

        offset = offset_for(requires.first)
        before, after = [0...offset, offset...@bytes.bytesize].map { replaced(_1, requires) }
        before = @bom.b + before
        room = limit - before.bytesize - after.bytesize
        begin_block(paste(requires, all), room, before).edited { before + _1.b + after }
      end

      # What would go wrong on a judge, a line for each.
      def warnings
        LoadedFiles.new(@tokens).map do |line, call|
          "#{place(line)}: #{call} loads a file that is not in the bundle; paste its code into the script"
        end
      end

      private

      def place(line) = [@name.b, *line].join(":")
      def source = @bytes.dup.force_encoding(Encoding::UTF_8)

      # Ruby can't run these either, but its own complaints don't say why.
      def check_format
        if @bytes.match?(/\A(\xFF\xFE|\xFE\xFF|.\0.\0|\0.\0.)/mn)
          raise Failure, "#{@name} is UTF-16 or UTF-32, which Ruby can't read; save it as UTF-8"
        end
        return if @bytes.include?("\n") || !@bytes.match?(/\r./)

        raise Failure, "#{@name} ends its lines with CR alone, which Ruby can't read; save it with LF or CRLF"
      end

      def check_syntax
        Syntax.compile(@bytes)
      rescue SyntaxError, ArgumentError, EncodingError => e
        line, problem = first_fault(e.message.b)
        problem = "syntax error: #{problem}" unless problem.start_with?("syntax error")
        raise Failure, "#{place(line)}: #{problem}"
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

      # BEGIN blocks run in their order, so ours can come last unless one of the script's needs it.
      def offset_for(first)
        early = @syntax.tree&.last&.any? { _1.first == :BEGIN && _1.flatten.include?(first.feature.text) }
        early ? @tokens.first.offset : @syntax.end_of_code
      end

      # These bytes of the script, with the requires among them replaced.
      def replaced(range, requires)
        requires.select { range.cover?(_1.bytes.begin) }.reverse_each.with_object(@bytes[range]) do |call, part|
          part[call.bytes.begin - range.begin, call.bytes.size] = call.replacement(@bytes)
        end
      end

      def paste(requires, all)
        usage = Usage.new(@syntax.words, @syntax.tree, all:)
        units = usage.units + requires.flat_map { ENTRY_UNITS.fetch(_1.installer) }
        Paste.new(Definitions.body(units, version: usage.names?("VERSION")), defined: @syntax.defined_names)
      end

      # Ruby reads on from some last lines, such as `x = 1..` and `solve n:`, but never past a semicolon.
      def begin_block(paste, room, before)
        line_end = @bytes[/\r?\n/n] || "\n"
        opening = "#{"\n" unless before.end_with?("\n")}\n;\nBEGIN {\n"
        closing = "}\n"
        room -= (opening + closing).gsub("\n", line_end).bytesize
        paste.source(room:, line_end:).edited { (opening + _1 + closing).gsub("\n", line_end) }
      end
    end
  end
end
