# frozen_string_literal: true

require "cgi/escape"
require_relative "licences"

# The notices of Rust's own library, and of what the linker adds.
class ToolchainNotices
  # Where they lie under Rust's share/doc: in its own releases, in older ones, in Debian's, and in Fedora's.
  RUST_FILES = ["rust/{COPYRIGHT-library.html,licenses/{MIT,Apache-2.0,LLVM-exception,BSD-2-Clause,Unicode-3.0}.txt}",
                "rust/{COPYRIGHT,LICENSE-*}", "rustc/copyright", "../licenses/rust/{COPYRIGHT*,LICENSE-*}"].freeze

  def initialize(toolchain)
    @toolchain = toolchain
  end

  # A title and a text for each file.
  def notices
    release = @toolchain.release
    of_rust = rust_files.map { ["The standard library of Rust #{release}: #{File.basename(_1)}", text_of(_1)] }
    of_rust + @toolchain.linker_licences.map { |part, path| ["#{part}: #{File.basename(path)}", text_of(path)] }
  end

  private

  def rust_files
    folder = "#{@toolchain.sysroot}/share/doc"
    names = RUST_FILES.map { Dir.glob(_1, base: folder) }.find(&:any?)
    abort "Rust's licence files are not in #{folder}, and a precompiled gem must carry them." unless names
    names.map { "#{folder}/#{_1}" }
  end

  def text_of(path)
    abort "The licence file #{path} is missing." unless File.size?(path)
    text = Licences.read(path)
    path.end_with?(".html") ? without_markup(text) : text
  end

  def without_markup(html)
    lines = CGI.unescapeHTML(html.gsub(/<[^>]*>/, "")).lines
    lines.map(&:strip).join("\n").gsub(/\n{3,}/, "\n\n").lstrip
  end
end
