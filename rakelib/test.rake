# frozen_string_literal: true

require "rake/testtask"

Rake::TestTask.new(test: :compile) do |task|
  task.description = "Run the Ruby tests"
  task.libs << "test"
  task.pattern = "test/**/*_test.rb"
end

namespace :test do
  desc "Run the Rust tests"
  task(:rust) { sh "cargo test --locked --quiet --package combinum-core" }
end

desc "Run rustfmt, Clippy, RuboCop and rbs validate"
task :lint do
  sh "cargo fmt --all --check"
  sh "cargo clippy --locked --quiet --workspace --all-targets -- --deny warnings"
  sh "rubocop"
  # Debian names the command after the Ruby version.
  rbs = ["rbs", "rbs#{RUBY_VERSION[/\A\d+\.\d+/]}"].find { system(_1, "--version", out: File::NULL, err: File::NULL) }
  sh "#{rbs || "rbs"} -r set -I sig validate --silent"
end

desc "Run every check"
task check: %i[lint test:rust test]
