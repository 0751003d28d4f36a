# frozen_string_literal: true

require "test_helper"
require "rubygems/package"
require_relative "../../rakelib/precompiled"
require_relative "../support/installing"

# The precompiled gem for this machine.
class PackageTest < Minitest::Test
  include Installing
  parallelize_me!

  def marks_libc? = RUBY_PLATFORM.include?("linux") && Gem.rubygems_version >= Gem::Version.new("3.3.22")

  def build_precompiled
    output_of(RbConfig.ruby, "-S", "rake", "gem:precompiled", "PKG_DIR=#{@folder}", chdir: ROOT, seconds: 1200)
  end

  def test_one_precompiled_gem_holds_several_rubies_and_admits_no_other
    build_precompiled
    own = Dir["#{@folder}/libraries/*/*"].first
    FileUtils.cp_r(own, "#{own}/../4.2")
    build_precompiled
    gem, *others = Dir["#{@folder}/*.gem"]
    spec = Gem::Package.new(gem).spec
    assert_equal [[], [File.basename(own), "4.2"]], [others, spec.files.grep(/#{LIBRARY}\z/).map { _1[/\d\.\d/] }]
    admitted = ["3.0.7", RUBY_VERSION, "3.2.9", "4.1.0", "4.1.12", "4.2.1", "4.3.0"].uniq.select do |version|
      spec.required_ruby_version.satisfied_by?(Gem::Version.new(version))
    end
    assert_equal [RUBY_VERSION, "4.2.1"], admitted
    assert_match(/-linux-(gnu|musl)\w*\.gem\z/, gem) if marks_libc?
  end

  def test_a_precompiled_gem_for_macos_suits_its_other_versions
    platform = Gem::Platform.new(Precompiled.platform(Gem::Platform.new("arm64-darwin-23")))
    assert_equal ["arm64-darwin", true], [platform.to_s, platform === Gem::Platform.new("arm64-darwin-24")] # rubocop:disable Style/CaseEquality
  end

  def test_a_requirement_too_long_for_a_gem_server_names_the_missing_rubies
    warnings = ["%w[3.1 3.4]", "%w[3.3 3.4 4.0]"].map do |minors|
      capture(RbConfig.ruby, "-r#{ROOT}/rakelib/precompiled", "-e", "Precompiled.ruby_requirement(#{minors})")[1]
    end
    assert_match(/too long.*3\.2 and 3\.3/, warnings.first)
    assert_empty warnings.last
  end

  def test_the_precompiled_gem_needs_no_cargo
    build_precompiled
    @env["PATH"] = "#{@folder}/nothing"
    gem_command("install", "--local", "--no-document", *Dir["#{@folder}/*.gem"])
    assert_operator assert_tour(RbConfig.ruby), :end_with?, "lib/combinum/#{RUBY_VERSION[/\d+\.\d+/]}/#{LIBRARY}"
    assert_operator megabytes, :<, 10
  end
end
