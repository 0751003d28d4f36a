# frozen_string_literal: true

require "cgi/escape"
require_relative "licences"

# The notices of Rust's own library, and of what the linker adds.
class ToolchainNotices
  # Where an older Rust, Debian's and Fedora's keep the licences, from their share/doc.
  PLAIN_FILES = ["rust/{COPYRIGHT,LICENSE-*}", "rustc/copyright", "../licenses/rust/{COPYRIGHT*,LICENSE-*}"].freeze
  # The licences that Rust's own page names for the library, without their texts.
  NAMED_LICENCES = %w[MIT Apache-2.0 LLVM-exception BSD-2-Clause Unicode-3.0].freeze
  # On such a page, each crate has an entry under a heading with its name and version.
  ENTRY = /(?=<h3>)/
  CRATE = /\A<h3>\S+ ([\w-]+?)-\d+\.\d+\.\d+/
  # A line of an entry, which says "No" of some crates that the library does have.
  IN_LIBRARY = /\AIn libstd:/

  def initialize(toolchain)
    @toolchain = toolchain
    @documents = "#{toolchain.sysroot}/share/doc"
  end

  # A title and a text for each file, or for each crate within one.
  def notices
    library = "The standard library of Rust #{@toolchain.release}"
    of_rust = File.exist?("#{@documents}/rust/COPYRIGHT-library.html") ? from_pages : from_plain_files
    of_linker = @toolchain.linker_licences.map { |part, path| ["#{part}: #{File.basename(path)}", read(path)] }
    of_rust.map { |name, text| ["#{library}: #{name}", text] } + of_linker
  end

  private

  # The library's page leaves out some of its crates, such as miniz_oxide. The whole toolchain's page has those.
  def from_pages
    opening, *own = read("#{@documents}/rust/COPYRIGHT-library.html").split(ENTRY)
    _, *all = read("#{@documents}/rust/COPYRIGHT.html").split(ENTRY)
    entries = (all + own).to_h { [_1[CRATE, 1]&.tr("-", "_"), _1] }
    of_crates = entries.slice(*library_crates).map { |name, entry| [name, without_markup(entry)] }
    named = NAMED_LICENCES.map { [_1, read("#{@documents}/rust/licenses/#{_1}.txt")] }
    [["copyright", without_markup(opening)], *named, *of_crates]
  end

  def library_crates
    archives = Dir.glob("lib*.rlib", base: "#{@toolchain.sysroot}/lib/rustlib/#{@toolchain.target}/lib")
    archives.map { _1[/\Alib(\w+)/, 1] }
  end

  def from_plain_files
    names = PLAIN_FILES.map { Dir.glob(_1, base: @documents) }.find(&:any?)
    abort "Rust's licence files are not in #{@documents}, and a precompiled gem must carry them." unless names
    names.map { [File.basename(_1), read("#{@documents}/#{_1}")] }
  end

  def read(path)
    abort "The licence file #{path} is missing." unless File.size?(path)
    Licences.read(path)
  end

  def without_markup(html)
    lines = CGI.unescapeHTML(html.gsub(/<[^>]*>/, "")).lines
    lines.map(&:strip).grep_v(IN_LIBRARY).join("\n").gsub(/\n{3,}/, "\n\n").lstrip
  end
end
