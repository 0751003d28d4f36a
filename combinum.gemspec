# frozen_string_literal: true

require_relative "lib/combinum/version"

Gem::Specification.new do |spec|
  spec.name = "combinum"
  spec.version = Combinum::VERSION
  spec.authors = ["The combinum authors"]
  spec.summary = "Exhaustive search and bit work at native speed"
  spec.description = "Subsets, splits, products, partitions and bit methods that feel like Ruby's own, " \
                     "with a Rust core that jumps to any position instead of walking to it."
  spec.license = "MIT"
  spec.required_ruby_version = ">= 3.1"
  spec.metadata["rubygems_mfa_required"] = "true"

  spec.files = Dir.glob(%w[Cargo.{toml,lock} CHANGELOG.md LICENSE README.md docs/*.md {lib,templates}/**/*.rb
                           sig/**/*.rbs src/**/*.rs
                           ext/combinum/{Cargo.toml,extconf.rb,build/**/*.{rb,h},src/**/*.rs}],
                        base: __dir__)
  spec.files += %w[lib/.document ext/.document]
  spec.extra_rdoc_files = ["rdoc/combinum.rb"]
  spec.bindir = "exe"
  spec.executables = ["combinum"]
  spec.extensions = ["ext/combinum/extconf.rb"]
end
