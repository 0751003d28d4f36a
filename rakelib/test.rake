# frozen_string_literal: true

require "shellwords"

# Runs the matching test files in one process. TESTOPTS goes to Minitest.
def run_tests(pattern, env = {})
  loader = "Dir[#{pattern.dump}].each { require File.expand_path(_1) }"
  sh env, RbConfig.ruby, "-w", "-Ilib", "-Itest", "-e", loader, "--", *ENV.fetch("TESTOPTS", "").shellsplit
end

desc "Run the Ruby tests; TEST=pattern picks files"
task(test: :compile) { run_tests(ENV.fetch("TEST", "test/**/*_test.rb")) }

namespace :test do
  desc "Run the behaviour tests on the plain-Ruby templates"
  task(:plain) { run_tests("test/behaviour/*_test.rb", "PLAIN" => "1") }

  desc "Run part of the behaviour tests with a collection at every allocation"
  task(stress: :compile) { run_tests("test/behaviour/*_test.rb", "GC_STRESS" => "1") }

  desc "Run the tests of what a JIT changes with YJIT on, if this Ruby has it"
  task jit: :compile do
    next puts("This Ruby has no YJIT.") unless system(RbConfig.ruby, "--yjit", "-e", "RubyVM::YJIT", err: File::NULL)

    run_tests("test/{behaviour/{bits,submasks,stray_blocks},native/*,safety/{objects,callbacks}}_test.rb",
              "RUBY_YJIT_ENABLE" => "1")
  end

  desc "Run the behaviour tests with ActiveSupport loaded, on the gem and on the templates"
  task active_support: :compile do
    [{}, { "PLAIN" => "1" }].each { run_tests("test/behaviour/*_test.rb", _1.merge("ACTIVE_SUPPORT" => "1")) }
  end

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
  sh "#{rbs || "rbs"} -I sig validate --silent"
end

desc "Run every check"
task check: %i[lint test:rust test:plain test:stress test:jit test]
