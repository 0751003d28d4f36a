# frozen_string_literal: true

require_relative "minifier"
require_relative "unit"

module Combinum
  module CLI
    # The text to paste for some of the public names.
    module Definitions
      # The sizes to stay within, for a walk and for anything. Both leave room for CRLF line ends.
      SHORT = 3870
      LONG = 57_000
      # The units behind the names that are not methods of Ruby's classes.
      CONSTANTS = { "Sequence" => "shared/sequence", "Product" => "methods/product/jumps",
                    "Refinements" => "shared/refinements", "VERSION" => nil }.freeze
      # What `--short` leaves out. `sum:` is a search of its own.
      BEYOND_A_WALK = %w[jumps sum by].freeze

      class << self
        def method_names = Unit.all.values.filter_map(&:method_name).uniq
        def public_names = method_names + CONSTANTS.keys

        # The units of a public name, with the conditional ones for whose conditions the block holds.
        def units_of(name, &holds)
          return [*CONSTANTS[name]] if CONSTANTS.key?(name)

          Unit.all.values.select { _1.method_name == name && _1.conditions.all?(&holds) }.map(&:name)
        end

        # The units for a method as a user would write it: `each_bit`, `Integer#each_bit`.
        def look_up(method, short: false)
          name = method.b[/[^#.:]*\z/]
          return sequence_units(name, method) unless public_names.include?(name)

          names = [name, *{ "to_i" => "Refinements", "Product" => "product" }[name]]
          names.flat_map { |known| units_of(known) { !(short && BEYOND_A_WALK.include?(_1)) } }
        end

        # `module Combinum` with these units, and all that they need.
        def source(names, version: false)
          last = names & ["shared/refinements"]
          text = Unit.closure(names - last + last).filter_map(&:body).join("\n")
          text += "\n  VERSION = #{VERSION.dump}\n" if version
          "# combinum #{VERSION} in plain Ruby (MIT licence)\nmodule Combinum\n#{fitted(text)}end\n"
        end

        private

        # Comments go, and then half the indentation, only if that meets a size. Nearly everything at
        # once is too long even so.
        def fitted(text)
          bare = text.gsub(/^ *#.*\n| # rubocop:.*/, "")
          readable = [text, bare, bare.gsub(/^  ( *)\1/, '\1').gsub(/(?<!end)\n\n/, "\n")]
          readable.find { _1.bytesize <= SHORT } || readable.find { _1.bytesize <= LONG } ||
            Minifier.new(bare.gsub(/^\s+/, ""),
                         [*public_names, *sequence_methods.keys, "install", "install_overrides"]).to_s
        end

        # The public methods of a Sequence, each with the unit that defines it.
        def sequence_methods
          Unit.all.values.select { _1.body&.match?(/^  class Sequence\b/) }.flat_map do |unit|
            shown = unit.body[/^  class Sequence.*?(?=^    (protected|private)$|\z)/m]
            shown.scan(/^    def (\w+\??)/).flatten.product([unit.name])
          end.to_h
        end

        def sequence_units(name, method)
          return ["shared/sequence", sequence_methods[name]] if sequence_methods.key?(name)

          require "did_you_mean"
          guess = DidYouMean::SpellChecker.new(dictionary: public_names + sequence_methods.keys).correct(name).first
          raise Failure, "no template for #{method}; #{guess ? "did you mean #{guess}?" : "see combinum template"}"
        end
      end
    end
  end
end
