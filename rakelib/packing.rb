# frozen_string_literal: true

require "digest"
require "fileutils"
require "rubygems/package"
require "tmpdir"
require_relative "notices"
require_relative "precompiled"
require_relative "shelf"

# Packs gems into pkg/, or PKG_DIR, from the project's root.
module Packing
  module_function

  def folder = File.expand_path(ENV.fetch("PKG_DIR", "pkg")).tap { FileUtils.mkdir_p(_1) }

  # Each gem says what it was made from, so that a later run can tell that it is stale.
  def gemspec
    spec = Gem::Specification.load("combinum.gemspec").dup
    contents = ["combinum.gemspec", *spec.files].map { File.binread(_1) }.join
    spec.metadata = spec.metadata.merge("source_digest" => Digest::SHA256.hexdigest(contents))
    spec
  end

  def shelf(platform) = Shelf.new(folder, platform, gemspec.files)

  def source_gem = pack(gemspec)

  # `libraries` has the path of each Ruby's library.
  def precompiled_gem(platform, libraries)
    spec = gemspec
    spec.files = spec.files.grep_v(Shelf::SOURCES)
    spec.extensions = []
    spec.required_ruby_version = Precompiled.ruby_requirement(libraries.keys)
    Precompiled.name_platform(spec, platform)
    extras = libraries.to_h { |minor, path| ["lib/combinum/#{minor}/#{File.basename(path)}", path] }
    with_notices(platform, libraries.keys) { pack(spec, extras.merge(Notices::NAME => _1)) }
  end

  # Yields the path of the notices for these Rubies' libraries.
  def with_notices(platform, minors)
    portable, local = minors.partition { shelf(platform).portable?(_1) }
    toolchains = []
    toolchains << CrossBuild.new(platform, portable.first).toolchain if portable.any?
    toolchains << Toolchain.local if local.any?
    Dir.mktmpdir do |scratch|
      path = "#{scratch}/#{Notices::NAME}"
      File.binwrite(path, Notices.text(toolchains))
      File.chmod(0o644, path)
      yield path
    end
  end

  # `extras` maps more paths in the gem to their files here.
  def pack(spec, extras = {})
    Dir.mktmpdir do |stage|
      spec.files.to_h { [_1, _1] }.merge(extras).each do |path, source|
        FileUtils.mkdir_p(File.dirname("#{stage}/#{path}"))
        FileUtils.cp(source, "#{stage}/#{path}", preserve: true)
      end
      spec.files += extras.keys
      Gem::DefaultUserInteraction.use_ui(Gem::SilentUI.new) { Dir.chdir(stage) { Gem::Package.build(spec) } }
      remove_outdated(spec)
      FileUtils.mv("#{stage}/#{spec.file_name}", folder)
    end
    path = "#{folder}/#{spec.file_name}"
    puts format("Packed %<path>s, %<size>.1f MB", path:, size: File.size(path) / 1e6)
  end

  def remove_outdated(spec)
    names = Dir.glob("combinum-[0-9]*.gem", base: folder) - [spec.file_name]
    names.select { outdates?(spec, "#{folder}/#{_1}") }.each do |name|
      puts "Removing #{name}, which is out of date"
      FileUtils.rm_r("#{folder}/#{name}")
    end
  end

  # Whether the gem at `path` is of other sources, or for the same machines: an older RubyGems names them otherwise.
  def outdates?(spec, path)
    other = Gem::Package.new(path).spec
    other.metadata["source_digest"] != spec.metadata["source_digest"] ||
      [spec, other].map { _1.platform.to_s.delete_suffix("-gnu") }.uniq.one?
  rescue StandardError
    # A damaged file raises any of many errors.
    true
  end
end
