# frozen_string_literal: true

require "optparse"
require_relative "version"
require_relative "cli/definitions"
require_relative "cli/limit"
require_relative "cli/script"

module Combinum
  # The `combinum` command. It needs no compiled extension.
  module CLI
    # Something that the user can put right, said in one line.
    class Failure < StandardError; end

    TEMPLATE_END = "Combinum.send(:install)\n"

    USAGE = <<~TEXT
      Usage: combinum bundle FILE [-o OUT] [--all] [--limit BYTES]
             combinum template [METHOD...] [--short] [--limit BYTES]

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
          parser.on("--limit BYTES", "the judge's size limit, as 524288 or 512K; a longer file is compressed")
          parser.on("-h", "--help", "print this help")
          parser.on("-v", "--version", "print the version")
        end
      end

      def answer(command, operands, options)
        return parser.help if options[:help]
        return "combinum #{VERSION}\n" if options[:version]

        case command
        when "bundle" then bundle(operands, options)
        when "template" then template(options[:all] ? [] : operands, options)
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

        limit = Limit.read(options[:limit], default: Limit::BUNDLE)
        script = Script.new(read(input), input == $stdin ? "standard input" : input)
        bundle = script.bundle(all: options[:all], limit: limit.bytes)
        script.warnings.each { complain("warning: #{_1}") }
        limit.remarks(bundle, "bundle").each { complain(_1) }
        bundle.text
      end

      def template(methods, options)
        limit = Limit.read(options[:limit], default: Limit::TEMPLATE)
        paste = Paste.new(template_body(methods, options[:short]), defined: nil)
        template = paste.source(room: limit.bytes - TEMPLATE_END.bytesize).edited { _1 + TEMPLATE_END }
        limit.remarks(template, "template").each { complain(_1) }
        template.text
      end

      def template_body(methods, short)
        methods = short ? Definitions.method_names : Definitions.public_names if methods.empty?
        units = methods.flat_map { Definitions.look_up(_1, short:) }
        Definitions.body(["loading/install", *units], version: methods.map(&:b).any?(/VERSION\z/))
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
