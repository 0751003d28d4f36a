# frozen_string_literal: true

module Combinum
  module CLI
    # The calls in a script that load a file of its author's, which a judge won't have.
    class LoadedFiles
      include Enumerable

      LOADERS = %w[require_relative require load autoload].freeze
      # These find a library by its name too, so only a path counts.
      BY_NAME = %w[require autoload].freeze
      PATH = %r{\A(?:\.{0,2}|~)/|\A\.\.?\z}n
      # These make a path of whatever they are given, or name a folder of the author's.
      OWN_PLACE = %w[__dir__ __FILE__ $0 $PROGRAM_NAME expand_path absolute_path realpath pwd getwd].freeze
      # After one of these, the name is no call of Kernel's method.
      NOT_A_CALL = %w[. &. :: : def].freeze
      ENDS = %i[on_nl on_semicolon on_rbrace on___end__].freeze
      BRACKETS = { on_lparen: 1, on_rparen: -1 }.freeze
      # After one of these comes a condition or another statement.
      MODIFIERS = %w[if unless while until rescue and or && || then else end].freeze

      def initialize(tokens)
        @tokens = tokens
      end

      # Yields each call's line, if that is known, and its method with the file's name.
      def each
        @tokens.each_with_index do |token, index|
          next unless token.type == :on_ident && LOADERS.include?(token.text) && kernel_call?(index)

          arguments = arguments_after(index)
          next unless own_file?(token.text, arguments)

          yield token.place&.first, "#{token.text} #{file_name(arguments)}"
        end
      end

      private

      def kernel_call?(index)
        before = @tokens[[index - 2, 0].max...index].map(&:text)
        !NOT_A_CALL.include?(before.last) || before.first == "Kernel"
      end

      # The tokens up to the end of the call.
      def arguments_after(index)
        depth = 0
        @tokens.drop(index + 1).take_while do |token|
          depth += BRACKETS.fetch(token.type, 0)
          depth.positive? || (depth.zero? && !ends_call?(token))
        end
      end

      def ends_call?(token)
        return false if token.type == :on_tstring_content

        ENDS.include?(token.type) || LOADERS.include?(token.text) || MODIFIERS.include?(token.text)
      end

      # `load` is a common name for a variable, and for a method of the script's own.
      def own_file?(method, arguments)
        return true if method == "require_relative"
        return false if arguments.first&.type == :on_op
        return true if arguments.any? { _1.type != :on_tstring_content && OWN_PLACE.include?(_1.text) }

        name = strings(arguments).first || ""
        BY_NAME.include?(method) ? name.match?(PATH) : name.end_with?(".rb")
      end

      def strings(tokens) = tokens.select { _1.type == :on_tstring_content }.map(&:text)

      def file_name(arguments)
        name = strings(arguments).last
        name ? "\"#{name}\"" : arguments.map(&:text).join
      end
    end
  end
end
