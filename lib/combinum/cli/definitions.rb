# frozen_string_literal: true

require_relative "paste"
require_relative "unit"

module Combinum
  module CLI
    # The units behind the public names.
    module Definitions
      # The units behind the names that are not methods of Ruby's classes.
      CONSTANTS = { "Sequence" => "sequence/sequence", "Product" => "methods/product/jumps",
                    "Refinements" => "loading/refinements", "VERSION" => nil }.freeze
      SEQUENCE_UNITS = %w[sequence/sequence sequence/stepping sequence/shortcuts searches/searching].freeze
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

        # These units and all that they need, as the body of `module Combinum`.
        def body(names, version: false)
          last = names & ["loading/refinements"]
          bodies = Unit.closure(names - last + last).filter_map(&:body)
          bodies << "  VERSION = #{VERSION.dump}\n" if version
          bodies.join("\n")
        end

        private

        # The public methods of a Sequence, each with the unit that defines it.
        def sequence_methods
          SEQUENCE_UNITS.flat_map do |name|
            shown = Unit.all.fetch(name).body.scan(/^  (?:class Sequence|module \w+).*?^ +(?:protected|private)$/m).join
            shown.scan(/^    def (\w+\??)/).flatten.product([name])
          end.to_h
        end

        def sequence_units(name, method)
          return ["sequence/sequence", sequence_methods[name]] if sequence_methods.key?(name)

          require "did_you_mean"
          guess = DidYouMean::SpellChecker.new(dictionary: public_names + sequence_methods.keys).correct(name).first
          raise Failure, "no template for #{method}; #{guess ? "did you mean #{guess}?" : "see combinum template"}"
        end
      end
    end
  end
end
