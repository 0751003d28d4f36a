# frozen_string_literal: true

# Derives what RDoc and ri read from the comments in sig/, where each method's text is written. A
# comment there starts with the call forms, indented, and ends with an example, indented too.
module Reference
  ROOT = File.expand_path("..", __dir__)
  PATH = "#{ROOT}/rdoc/combinum.rb".freeze
  # Enumerator.product is declared through an interface.
  OWNERS = { "interface _EnumeratorProduct" => "class ::Enumerator" }.freeze

  module_function

  def source
    stubs = Dir.glob("sig/*.rbs", base: ROOT).map { stubs(File.read("#{ROOT}/#{_1}", encoding: "UTF-8")) }
    "# Made from sig/ by `rake reference`. It is documentation, and is never loaded.\n\n#{stubs.join("\n")}"
  end

  def stubs(signatures)
    signatures = signatures.gsub(/^ *interface (?!_EnumeratorProduct)(?m:.*?)^ *end\n/, "")
    signatures = signatures.gsub(/^ *interface _EnumeratorProduct(?m:.*?)def /) { _1.sub(*OWNERS.first) << "self." }
    signatures.scan(/((?:^ *#.*\n)*)^( *)((?:module|class|def|alias|end)\b.*)/).map do |comment, indent, line|
      "#{comment.sub(/\A(?=( *)#   )/, "\\1# call-seq:\n")}#{indent}#{stub(line)}\n"
    end.join
  end

  def stub(line) = line.start_with?("def ") ? "#{line[/\Adef [^:]+/]}(*) end" : line.gsub(/\[.*?\]+/, "")
end
