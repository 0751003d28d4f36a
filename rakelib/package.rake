# frozen_string_literal: true

require "rubygems/package"
require "tmpdir"

def gemspec = Gem::Specification.load("combinum.gemspec").dup

# Builds `spec` into pkg/, or PKG_DIR. `extras` maps more paths in the gem to their files here.
def package(spec, extras = {})
  folder = File.expand_path(ENV.fetch("PKG_DIR", "pkg")).tap { mkdir_p(_1, verbose: false) }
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
  desc "Build a gem for this platform and Ruby version into pkg/, which installs without Rust"
  task precompiled: :compile do
    major, minor = RUBY_VERSION.split(".").map(&:to_i)
    spec = gemspec
    spec.platform = Gem::Platform.local
    spec.required_ruby_version = [">= #{major}.#{minor}", "< #{major}.#{minor + 1}.dev"]
    spec.extensions = []
    spec.files = spec.files.grep_v(%r{\A(src/|ext/|Cargo\.)})
    package(spec, "lib/combinum/#{major}.#{minor}/#{File.basename(LIBRARY)}" => LIBRARY)
  end
end
