# frozen_string_literal: true

require "test_helper"
require "rubygems/package"
require_relative "../../rakelib/packing"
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
    strangers = %w[3.0.7 3.2.9 3.4.9 4.1.0 4.1.12 4.3.0].reject { _1.start_with?(File.basename(own)) }
    admitted = [RUBY_VERSION, "4.2.1", *strangers].select do |version|
      spec.required_ruby_version.satisfied_by?(Gem::Version.new(version))
    end
    assert_equal [RUBY_VERSION, "4.2.1"], admitted
    assert_match(/-linux-(gnu|musl)\w*\.gem\z/, gem) if marks_libc?
  end

  def test_a_new_gem_removes_those_of_other_sources_and_no_other
    build_precompiled
    current = Dir.children(@folder)
    File.write("#{@folder}/combinum-0.0.1.gem", "damaged")
    File.write("#{@folder}/combinum-rails-1.0.gem", "another gem")
    older = "spec = Packing.gemspec; spec.platform = 'java'; spec.metadata['source_digest'] = 'old'"
    output_of(RbConfig.ruby, "-r./rakelib/packing", "-e", "#{older}; Gem::Package.build(spec, true, false, ARGV[0])",
              "#{@folder}/combinum-0.2.0-java.gem", chdir: ROOT)
    output_of(RbConfig.ruby, "-S", "rake", "gem", "PKG_DIR=#{@folder}", chdir: ROOT)
    assert_equal [*current, "combinum-#{Combinum::VERSION}.gem", "combinum-rails-1.0.gem"].sort,
                 Dir.children(@folder).sort
  end

  def test_the_gem_the_crates_and_the_changelog_have_one_version
    locked = File.read("#{ROOT}/Cargo.lock").scan(/^name = "combinum.*"\nversion = "(.*)"/).flatten
    assert_equal [Combinum::VERSION] * 2, locked
    assert_equal Combinum::VERSION, File.read("#{ROOT}/Cargo.toml")[/^version = "(.*)"/, 1]
    assert_equal Combinum::VERSION, File.read("#{ROOT}/CHANGELOG.md", encoding: "UTF-8")[/^## (.*)/, 1]
  end

  def test_a_library_for_this_machine_is_not_taken_for_a_portable_one
    shelf = Shelf.new(@folder, "x86_64-linux-gnu", [])
    shelf.put("4.0", __FILE__, name: LIBRARY, portable: true)
    assert shelf.portable?("4.0")
    shelf.put("4.0", __FILE__, name: LIBRARY)
    refute shelf.portable?("4.0")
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
    notices = File.read(Dir["#{@folder}/**/#{Notices::NAME}"].first, encoding: "UTF-8")
    assert_match(/^magnus [\d.]+ \(MIT\).*Permission is hereby granted.*^The standard library of Rust/m, notices)
  end
end
