# frozen_string_literal: true

require "ripper"

module Combinum
  module CLI
    # Picks from templates/ the definitions that some names need.
    module Definitions
      FOLDER = File.expand_path("../../../templates", __dir__)
      # Judges limit a submission's size. Definitions that would reach this many bytes are squeezed.
      BUDGET = 31_000
      CLASSES = %w[Sequence Product Refinements VERSION].freeze
      COMPANIONS = { "to_i" => "Refinements", "Product" => "product" }.freeze
      # Tokens that mean the same without a space on either side.
      INFIX = %w[= == != += -= *= <<= >>= ||= &&= || && < > <= >= <=> << >> + - * / =>].freeze

      # One statement of `module Combinum`, with the comment above it.
      Unit = Struct.new(:text) do
        def code = text.gsub(/^ *#.*\n/, "")

        # The methods that it adds to Ruby's classes or to Combinum.
        def public_names = code.scan(code.start_with?("  add ") ? /^    def (\w+!?)/ : /\A  def self\.(\w+)/).flatten

        def names = public_names + [code[/\A  (?:class |module |private_class_method def self\.|(?=[A-Z]))(\w+)/, 1]]

        def needs = code.gsub(/"\w+"/, "").scan(/\b(?:[A-Z]\w+|add|copy|install)\b/)
      end

      class << self
        def public_names = units.flat_map(&:public_names).uniq + CLASSES

        # The names to define for a method as a user would write it: `each_bit`, `Integer#each_bit`.
        def look_up(method)
          name = method.b[/[^#.:]*\z/]
          return [name, *COMPANIONS[name]] if public_names.include?(name)
          return ["Sequence"] if sequence_methods.include?(name)

          require "did_you_mean"
          guess = DidYouMean::SpellChecker.new(dictionary: public_names + sequence_methods).correct(name).first
          raise Failure, "no template for #{method}; #{guess ? "did you mean #{guess}?" : "see combinum template"}"
        end

        # `module Combinum` with the units that define `names`, and all that those need.
        def source(names)
          chosen = closure(names)
          readable = wrap(chosen.map(&:text).join("\n"))
          readable.bytesize < BUDGET ? readable : wrap(squeeze(chosen.map(&:code).join))
        end

        private

        def units
          @units ||= File.read("#{FOLDER}/topics.rb").scan(/^require_relative "(\w+)"/).flat_map do |(topic)|
            body = File.read("#{FOLDER}/#{topic}.rb", mode: "rt")[/^module Combinum\n(.*)^end/m, 1]
            body.split(/^\n(?=  \S)/).map { Unit.new(_1) }
          end << Unit.new("  VERSION = #{VERSION.dump}\n")
        end

        def sequence_methods
          units.find { _1.names == ["Sequence"] }.code[/.*^    protected/m].scan(/def (\w+)/).flatten
        end

        def closure(names)
          chosen = units.select { _1.names.intersect?(names) }
          needed = names | chosen.flat_map(&:needs)
          needed.size == names.uniq.size ? chosen : closure(needed)
        end

        def wrap(body) = "# combinum #{VERSION} in plain Ruby (MIT licence)\nmodule Combinum\n#{body}end"

        # Drops indentation, blank lines and the spaces that Ruby doesn't need.
        def squeeze(code)
          tokens = Ripper.lex(code.gsub(/^\s+/, ""))
          tokens.filter_map.with_index { |(_, type, text), at| text unless type == :on_sp && spare?(tokens, at) }.join
        end

        # Whether the space at this index can go.
        def spare?(tokens, at)
          (_, type, before), (_, _, after) = tokens.values_at(at - 1, at + 1)
          return true if "{},)]|".include?(before) || "{}".include?(after)
          return true if %i[on_label on_kw].include?(type) && after.match?(type == :on_kw ? /\A@/ : /\A\w/)

          tight?(tokens, at - 1) || tight?(tokens, at + 1)
        end

        # Whether the token is an operator between two spaces that can both go.
        def tight?(tokens, at)
          return false unless INFIX.include?(tokens[at][2]) && [at - 1, at + 1].all? { tokens[_1][1] == :on_sp }

          # `def name = ...` and `empty? == ...` would turn into other names.
          _, type, text, state = tokens[at - 2]
          !(%i[on_ident on_kw].include?(type) && (text.end_with?("?", "!") || state.allbits?(Ripper::EXPR_ENDFN)))
        end
      end
    end
  end
end
