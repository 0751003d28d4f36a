# frozen_string_literal: true

require "digest"
require "rubygems/package"
require "tmpdir"

def gemspec = Gem::Specification.load("combinum.gemspec").dup

def package_folder = File.expand_path(ENV.fetch("PKG_DIR", "pkg")).tap { mkdir_p(_1, verbose: false) }

# Builds `spec` into pkg/, or PKG_DIR. `extras` maps more paths in the gem to their files here.
def package(spec, extras = {})
  folder = package_folder
  Dir.mktmpdir do |stage|
    spec.files.to_h { [_1, _1] }.merge(extras).each do |path, source|
      mkdir_p File.dirname("#{stage}/#{path}"), verbose: false
      cp source, "#{stage}/#{path}", preserve: true, verbose: false
    end
    spec.files += extras.keys
    Dir.chdir(stage) { Gem::Package.build(spec, false, false, "#{folder}/#{spec.file_name}") }
  end
end

# A bare "linux" would match musl as well.
def binary_platform
  local = Gem::Platform.local
  local.os == "linux" && !local.version ? Gem::Platform.new([local.cpu, "linux", "gnu"]) : local
end

# An older RubyGems can't install a gem that names glibc, so it builds one for its own machine alone.
def name_platform(spec)
  if Gem.rubygems_version < Gem::Version.new("3.3.22")
    warn "This RubyGems can't mark a gem as glibc-only. Before you hand the gem out, run this on 3.3.22 or later."
    return spec.platform = Gem::Platform.local
  end
  spec.platform = binary_platform
  spec.required_rubygems_version = ">= 3.3.22"
end

# Admits just these minor versions. A requirement has no "or", so a gap is shut release by release.
def ruby_requirement(minors)
  first, last = minors.minmax_by { Gem::Version.new(_1) }
  # Ruby 4.0 followed 3.4.
  gaps = [*first..last].grep_v("3.5".."3.9") - minors
  [">= #{first}.dev", "< #{last.succ}.dev", *gaps.product(["0.dev", *0..19]).map { "!= #{_1.join(".")}" }]
end

desc "Build the source gem into pkg/"
task(:gem) { package(gemspec) }

namespace :gem do
  desc "Build a gem into pkg/ that installs without Rust; each Ruby that runs this adds its library"
  task precompiled: :compile do
    spec = gemspec
    sources, spec.files = spec.files.partition { _1.match?(%r{\A(src/|ext/|Cargo\.)}) }
    # The shelf is named after the sources, so that no library of older code gets in.
    digest = Digest::SHA256.hexdigest(sources.map { File.binread(_1) }.join)[0, 16]
    shelf = "#{package_folder}/libraries/#{binary_platform}-#{digest}"
    mkdir_p own = "#{shelf}/#{RUBY_VERSION[/\A\d+\.\d+/]}", verbose: false
    cp LIBRARY, own, verbose: false

    libraries = Dir.glob("*/#{File.basename(LIBRARY)}", base: shelf)
    name_platform(spec)
    spec.required_ruby_version = ruby_requirement(libraries.map { File.dirname(_1) })
    spec.extensions = []
    package(spec, libraries.to_h { ["lib/combinum/#{_1}", "#{shelf}/#{_1}"] })
  end
end
