# frozen_string_literal: true

require "json"
require_relative "licences"

# The locked crates of other people that go into the library for one target. Build tools and macros don't.
class LinkedCrates
  LICENCE_FILE = /\A(licen[cs]e|unlicense|copying|copyright|notice)/i

  def initialize(toolchain, manifest: File.expand_path("../ext/combinum/Cargo.toml", __dir__))
    options = ["--quiet", "--locked", "--format-version=1", "--filter-platform", toolchain.target]
    metadata = JSON.parse(toolchain.cargo("metadata", *options, "--manifest-path", manifest))
    @crates = metadata.fetch("packages").to_h { [_1["id"], _1] }
    @dependencies = metadata.dig("resolve", "nodes").to_h { [_1["id"], _1["deps"]] }
    @own = metadata.fetch("workspace_members")
    @root = metadata.dig("resolve", "root")
  end

  # A title and a text for each of their licence files.
  def notices
    crates = @crates.values_at(*linked_from(@root) - @own)
    crates.sort_by { name_of(_1) }.flat_map { notices_of(_1) }
  end

  private

  def linked_from(id)
    return [] if @crates.fetch(id)["targets"].any? { _1["kind"].include?("proc-macro") }

    # A dependency of no special kind is a normal one.
    normal = @dependencies.fetch(id).select { |dependency| dependency["dep_kinds"].any? { _1["kind"].nil? } }
    [id] | normal.flat_map { linked_from(_1["pkg"]) }
  end

  def name_of(crate) = "#{crate["name"]} #{crate["version"]}"

  def notices_of(crate)
    name = name_of(crate)
    licence = crate["license"] or abort "The crate #{name} names no licence."
    abort "The licence of #{name}, #{licence}, is not listed in rakelib/licences.rb." unless Licences.allow?(licence)

    paths = licence_files(File.dirname(crate["manifest_path"]))
    abort "The crate #{name} has no licence file." if paths.empty?
    paths.map { ["#{name} (#{licence}): #{File.basename(_1)}", Licences.read(_1)] }
  end

  def licence_files(folder)
    paths = Dir.children(folder).grep(LICENCE_FILE).sort.map { "#{folder}/#{_1}" }
    paths.select { File.file?(_1) && File.size?(_1) }
  end
end
