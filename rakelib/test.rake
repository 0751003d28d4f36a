# frozen_string_literal: true

require "shellwords"
require_relative "../ext/combinum/build/environment"

# Runs the matching test files in one process. TESTOPTS goes to Minitest.
def run_tests(pattern, env = {})
  loader = "Dir[#{pattern.dump}].each { require File.expand_path(_1) }"
  sh env, RbConfig.ruby, "-w", "-Ilib", "-Itest", "-e", loader, "--", *ENV.fetch("TESTOPTS", "").shellsplit
end

desc "Run the Ruby tests; TEST=pattern picks files"
task(test: :compile) { run_tests(ENV.fetch("TEST", "test/{behaviour,native,safety,tools}/*_test.rb")) }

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

namespace :test do
  desc "Install the gem from source, in each of the ways that users do"
  task(:install) { run_tests("test/install/*_test.rb") }

  desc "Check the precompiled gems in pkg/, or in PKG_DIR as bin/test-packages does"
  task(:precompiled) { run_tests("test/precompiled/*_test.rb") }

  desc "Check this Ruby: install the gem, and run the Ruby tests on the library that this built"
  task :installed do
    mkdir_p "tmp", verbose: false
    ENV["INSTALLED_LIBRARY"] = File.expand_path("tmp/installed.#{RbConfig::CONFIG["DLEXT"]}")
    %w[signatures test:install test:jit test].each { Rake::Task[_1].invoke }
  end
end

desc "Run this Ruby's own rbs validate"
task :signatures do
  rbs = [RbConfig.ruby, Gem.bin_path("rbs", "rbs"), "-I", "sig", "validate"]
  # An older rbs lists all that it looks at, and a newer one prints its errors there.
  report = IO.popen(rbs, &:read)
  abort "#{report.lines.grep_v(/\AValidating/).join}rbs validate failed" unless Process.last_status.success?
end

desc "Run rustfmt, Clippy, RuboCop and rbs validate"
task lint: :signatures do
  sh "cargo fmt --all --check"
  sh CombinumBuild::Environment.variables, "cargo clippy --locked --quiet --workspace --all-targets -- --deny warnings"
  sh "rubocop"
end

desc "Lint, and run the tests on this Ruby"
task check: %i[lint test:rust test:plain test:stress test:jit test test:install]
