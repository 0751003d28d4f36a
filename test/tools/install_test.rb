# frozen_string_literal: true

require "test_helper"
require "rubygems/package"
require_relative "../../rakelib/precompiled"

# The gem, installed outside the checkout in each of the ways that users install it.
class InstallTest < Minitest::Test
  parallelize_me!

  MAIN_JOB = 'require "combinum"; p [[1, 2].each_subset.last, 173.bit_reverse, $LOADED_FEATURES.grep(/combinum.so/)]'
  GEM = [RbConfig.ruby, "-rrubygems/gem_runner", "-e", "Gem::GemRunner.new.run(ARGV)", "--"].freeze
  BUNDLE = [RbConfig.ruby, "-e", 'load Gem.bin_path("bundler", "bundle")', "--"].freeze
  # Optimizing is most of a build's time, and changes nothing about where the library goes.
  QUICK_BUILD = { "CARGO_PROFILE_RELEASE_OPT_LEVEL" => "0", "CARGO_PROFILE_RELEASE_LTO" => "off",
                  "CARGO_PROFILE_RELEASE_CODEGEN_UNITS" => "16" }.freeze

  def setup
    @folder = File.realpath(Dir.mktmpdir)
    @env = { "GEM_HOME" => "#{@folder}/gems" }
  end

  def teardown = FileUtils.remove_entry(@folder)

  def outside(*command, env: {}) = output_of(*command, env: @env.merge(env), chdir: @folder, seconds: 1200)

  def assert_main_job(*ruby, library:)
    assert_match(/\A\[\[1, 2\], 181, \["#{@folder}.*#{library}"\]\]\n\z/, outside(*ruby, "-e", MAIN_JOB))
  end

  def megabytes = Dir["#{@folder}/gems/**/*"].select { File.file?(_1) }.sum { File.size(_1) } / 1e6

  def assert_ri_has_the_public_methods_alone
    # An RDoc without its RubyGems plugin has not run at the install.
    outside(*GEM, "rdoc", "combinum") if Dir["#{@folder}/gems/doc/*/ri"].empty?
    ri = [RbConfig.ruby, "-rrdoc/rdoc", "-rrdoc/ri/driver", "-e", "RDoc::RI::Driver.run(ARGV)", "--", "-T",
          "-f", "markdown", "--no-standard-docs", "-d", Dir["#{@folder}/gems/doc/*/ri"].first]
    assert_match(/list.each_subset\(empty = true.*Yields every subset/m, outside(*ri, "Enumerable#each_subset"))
    ours = ["Combinum", *%w[Product Refinements Sequence].map { "Combinum::#{_1}" }]
    assert_equal ["Array", *ours, "Enumerable", "Enumerator", "Integer"], outside(*ri, "--list").split
  end

  def test_the_source_gem
    output_of(*GEM, "build", "combinum.gemspec", "--output", "#{@folder}/combinum.gem", chdir: ROOT)
    outside(*GEM, "install", "--local", "--document", "ri", "combinum.gem")
    assert_ri_has_the_public_methods_alone
    assert_main_job RbConfig.ruby, library: "combinum/combinum.so"
    assert_includes outside("#{@folder}/gems/bin/combinum", "template", "bit_count"), "def bit_count"
    assert_operator megabytes, :<, 10
    assert_empty Gem::Specification.load("#{ROOT}/combinum.gemspec").runtime_dependencies
  end

  def test_a_gemfile_with_a_git_url
    repository = "#{@folder}/repository"
    FileUtils.mkdir(repository)
    FileUtils.cp_r((Dir.children(ROOT) - %w[.git pkg target tmp]).map { "#{ROOT}/#{_1}" }, repository)
    [%w[init -q -b main], %w[add .], %w[-c user.name=test -c user.email=test@example.invalid commit -qm copy]]
      .each { outside("git", "-C", repository, *_1) }
    File.write("#{@folder}/Gemfile", "gem 'combinum', git: 'file://#{repository}', branch: 'main'\n")
    # With a target set, cargo leaves the library in another folder.
    outside(*BUNDLE, "install",
            env: QUICK_BUILD.merge("CARGO_BUILD_TARGET" => outside("rustc", "-vV")[/^host: (.*)/, 1]))
    assert_main_job RbConfig.ruby, "-rbundler/setup", library: "combinum/combinum.so"
  end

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
    assert_equal [[], [File.basename(own), "4.2"]], [others, spec.files.grep(/\.so\z/).map { _1[/\d\.\d/] }]
    admitted = ["3.0.7", RUBY_VERSION, "3.2.9", "4.1.0", "4.1.12", "4.2.1", "4.3.0"].uniq.select do |version|
      spec.required_ruby_version.satisfied_by?(Gem::Version.new(version))
    end
    assert_equal [RUBY_VERSION, "4.2.1"], admitted
    assert_match(/-linux-(gnu|musl)\w*\.gem\z/, gem) if marks_libc?
  end

  def test_a_precompiled_gem_for_macos_suits_its_other_versions
    platform = Precompiled.platform(Gem::Platform.new("arm64-darwin-23"))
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
    outside(*GEM, "install", "--local", "--no-document", *Dir["#{@folder}/*.gem"])
    assert_main_job RbConfig.ruby, library: "lib/combinum/#{RUBY_VERSION[/\d+\.\d+/]}/combinum.so"
    assert_operator megabytes, :<, 10
  end
end
