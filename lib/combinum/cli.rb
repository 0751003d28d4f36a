# frozen_string_literal: true

require "optparse"
require_relative "version"
require_relative "cli/definitions"
require_relative "cli/script"

module Combinum
  # The `combinum` command. It needs no compiled extension.
  module CLI
    # Something that the user can put right, said in one line.
    class Failure < StandardError; end

    # Judges commonly take 64 KB, and the script is yet to be written.
    LONGEST_TEMPLATE = 60_000

    USAGE = <<~TEXT
      Usage: combinum bundle FILE [-o OUT] [--all]
             combinum template [METHOD...] [--short]

      bundle    prints the script with plain-Ruby definitions of what it uses, in place of
                the gem. A FILE of - is standard input.
      template  prints the definitions of the given methods alone, or of them all.

    TEXT

    class << self
      # Returns the exit status.
      def run(arguments)
        options = {}
        # OptionParser can't match a file name that is not in the locale's encoding.
        command, *operands = parser.permute(arguments.map { _1.valid_encoding? ? _1 : _1.b }, into: options)
        write(answer(command, operands, options), options[:output])
        0
      rescue Failure, OptionParser::ParseError => e
        complain(e.message)
        1
      end

      private

      def complain(message) = $stderr.write("combinum: #{message.b.gsub(/\s*[\r\n]\s*/, " ")}\n")

      def parser
        OptionParser.new(USAGE) do |parser|
          parser.on("-o", "--output OUT", "write to OUT, not to standard output")
          parser.on("--all", "include every definition, for method names built at run time")
          parser.on("--short", "give a template's walk alone: no jumps, and a plain Enumerator")
          parser.on("-h", "--help", "print this help")
          parser.on("-v", "--version", "print the version")
        end
      end

      def answer(command, operands, options)
        return parser.help if options[:help]
        return "combinum #{VERSION}\n" if options[:version]

        case command
        when "bundle" then bundle(operands, options)
        when "template" then template(options[:all] ? [] : operands, options[:short])
        else raise Failure, "#{command ? "unknown command #{command}" : "no command given"}; see combinum --help"
        end
      end

      def bundle(files, options)
        raise Failure, "bundle takes one FILE, or - for standard input" unless files.size == 1
        raise Failure, "--short is for template; a bundle is as short as its script allows" if options[:short]

        input = files.first == "-" ? $stdin : files.first
        if options[:output] && File.identical?(input, options[:output])
          raise Failure, "#{options[:output]} is the input; choose another name for the output"
        end

        script = Script.new(read(input), input == $stdin ? "standard input" : input)
        bundle = script.bundle(all: options[:all])
        script.warnings(bundle).each { complain("warning: #{_1}") }
        bundle
      end

      def template(methods, short)
        methods = short ? Definitions.method_names : Definitions.public_names if methods.empty?
        units = methods.flat_map { Definitions.look_up(_1, short:) }
        body = Definitions.body(["loading/install", *units], version: methods.map(&:b).any?(/VERSION\z/))
        "#{Paste.new(body, defined: nil).text(room: LONGEST_TEMPLATE, line_end: "\r\n")}Combinum.send(:install)\n"
      end

      def read(input)
        input == $stdin ? $stdin.binmode.read : File.binread(input)
      rescue SystemCallError => e
        raise Failure, "cannot read #{input == $stdin ? "standard input" : input}: #{e.class.new.message}"
      end

      def write(text, path)
        path && path != "-" ? File.binwrite(path, text) : $stdout.binmode.tap { _1.write(text) }.flush
      rescue Errno::EPIPE
        nil
      rescue SystemCallError => e
        raise Failure, "cannot write #{path || "standard output"}: #{e.class.new.message}"
      end
    end
  end
  private_constant :CLI
end
