# frozen_string_literal: true

module Combinum
  module CLI
    # One file of templates/. Its `require_relative` lines are all that it needs.
    #
    # methods/NAME.rb is a method with its plain walk. methods/NAME/A.B.rb lists what it takes on top when
    # the conditions A and B hold: an option's name, `jumps`, `search` or `enumerator`.
    class Unit
      FOLDER = File.expand_path("../../../templates", __dir__)
      ENTRY_POINTS = %r{\Acombinum/}
      FORM = /\A# frozen[^\n]*\n\n((?:require_relative "[^"]+"\n)*)\n?(?:module Combinum\n(.*)^end\n)?\z/m

      def self.all
        @all ||= Dir.glob("*/**/*.rb", base: FOLDER).grep_v(ENTRY_POINTS).to_h { [_1.delete_suffix(".rb"), new(_1)] }
      end

      # These units and all that they need, each after its needs.
      def self.closure(names, found = {})
        names.each do |name|
          next if found.key?(name)

          closure(all.fetch(name).needs, found)
          found[name] = all.fetch(name)
        end
        found.values
      end

      attr_reader :name

      def initialize(path)
        @name = path.delete_suffix(".rb")
      end

      def method_name = name[%r{\Amethods/([^/]+)}, 1]
      def conditions = name[%r{\Amethods/.+/(.+)}, 1]&.split(".") || []
      def body = parts.last

      def needs
        parts.first.scan(/"(.+)"/).map { |(path)| File.expand_path("../#{path}", "#{FOLDER}/#{name}") }
             .map { _1.delete_prefix("#{FOLDER}/") }
      end

      private

      def parts
        @parts ||= File.read("#{FOLDER}/#{name}.rb", mode: "rt").match(FORM)&.captures or
          raise "templates/#{name}.rb must be its requires, and then one `module Combinum`"
      end
    end
  end
end
