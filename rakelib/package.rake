# frozen_string_literal: true

require "digest"
require "rubygems/package"
require "tmpdir"
require_relative "precompiled"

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

desc "Build the source gem into pkg/"
task(:gem) { package(gemspec) }

namespace :gem do
  desc "Build a gem into pkg/ that installs without Rust; each Ruby that runs this adds its library"
  task precompiled: :compile do
    spec = gemspec
    sources, spec.files = spec.files.partition { _1.match?(%r{\A(src/|ext/|Cargo\.)}) }
    # The shelf is named after the sources, so that no library of older code gets in.
    digest = Digest::SHA256.hexdigest(sources.map { File.binread(_1) }.join)[0, 16]
    shelf = "#{package_folder}/libraries/#{Precompiled.platform}-#{digest}"
    mkdir_p own = "#{shelf}/#{RUBY_VERSION[/\A\d+\.\d+/]}", verbose: false
    cp LIBRARY, own, verbose: false

    libraries = Dir.glob("*/#{File.basename(LIBRARY)}", base: shelf)
    Precompiled.name_platform(spec)
    spec.required_ruby_version = Precompiled.ruby_requirement(libraries.map { File.dirname(_1) })
    spec.extensions = []
    package(spec, libraries.to_h { ["lib/combinum/#{_1}", "#{shelf}/#{_1}"] })
  end
end
