# frozen_string_literal: true

require "test_helper"
require_relative "../../rakelib/rubies"

# What the scripts say before a build starts. The Ruby on their PATH is this one, told to pose as another.
class SetupTest < Minitest::Test
  parallelize_me!

  def setup
    @folder = Dir.mktmpdir
    command "apt-get", "echo \"$@\" >>'#{@folder}/asked of apt'"
    command "sudo", 'exec "$@"'
    %w[rubocop bmake].each { command _1, "" }
    pose ""
  end

  def teardown = FileUtils.remove_entry(@folder)

  def command(name, body) = File.write("#{@folder}/#{name}", "#!/bin/sh\n#{body}\n", perm: 0o755)

  def pose(code)
    File.write("#{@folder}/pose.rb", "$VERBOSE = nil\n#{code}")
    command "ruby", "exec '#{RbConfig.ruby}' -r'#{@folder}/pose' \"$@\""
  end

  def assert_stops_with(advice, *script)
    env = { "PATH" => "#{@folder}:#{ENV.fetch("PATH")}", "CARGO" => nil }
    out, err, status = capture(*script, env:, chdir: ROOT)
    assert_equal [false, "", 1], [status.success?, out, err.lines.size], err
    assert_match advice, err
    refute_path_exists "#{@folder}/asked of apt"
  end

  def test_an_old_ruby
    pose "RUBY_VERSION = '2.6.10'"
    [%w[bin/demo], %w[bin/test], %w[ruby -rrake -e Rake.application.run compile]].each do |script|
      assert_stops_with(/Ruby 3\.1 or later.* 2\.6\.10/, *script)
    end
  end

  def test_an_old_rust
    command "cargo", "echo 'cargo 1.84.1 (66221abde 2024-11-19)'"
    assert_stops_with(/Rust 1\.85 or later.* 1\.84/, "bin/demo")
  end

  def test_the_callers_folder_and_settings_change_nothing
    command "cargo", "[ -f Cargo.toml ] && echo 'cargo 1.85.0' || echo 'cargo 1.70.0'"
    File.symlink("#{ROOT}/bin/setup", "#{@folder}/setup")
    env = { "PATH" => "#{@folder}:#{ENV.fetch("PATH")}", "CARGO" => nil, "CDPATH" => ".",
            "RUBYOPT" => "--disable-gems" }
    assert_equal ["", ""], capture("./setup", "--build", env:, chdir: @folder).first(2)
    refute_path_exists "#{@folder}/asked of apt"
  end

  def test_a_gem_that_apt_cannot_give_to_this_ruby
    pose <<~RUBY
      RbConfig::CONFIG["prefix"] = "/opt/ruby"
      def gem(name) = name == "parallel" ? raise(LoadError) : true
    RUBY
    assert_stops_with(/`gem install parallel`/, "bin/setup")
  end

  def test_headers_that_apt_cannot_give_to_this_ruby
    pose 'RbConfig::CONFIG.update("prefix" => "/opt/ruby", "rubyhdrdir" => "/opt/ruby/include")'
    assert_stops_with(/install the headers/, "bin/setup", "--build")
  end

  def test_the_checked_rubies_start_where_the_gemspec_does
    required = Gem::Specification.load("#{ROOT}/combinum.gemspec").required_ruby_version
    assert_equal ">= #{Rubies::ALL.first}", required.to_s
  end
end
