# frozen_string_literal: true

require "test_helper"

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

  def test_the_source_gem
    output_of(*GEM, "build", "combinum.gemspec", "--output", "#{@folder}/combinum.gem", chdir: ROOT)
    outside(*GEM, "install", "--local", "--no-document", "combinum.gem")
    assert_main_job RbConfig.ruby, library: "combinum/combinum.so"
    assert_includes outside("#{@folder}/gems/bin/combinum", "template", "bit_count"), "def bit_count"
    assert_operator megabytes, :<, 5
    assert_empty Gem::Specification.load("#{ROOT}/combinum.gemspec").runtime_dependencies
  end

  def test_a_gemfile_with_a_git_url
    repository = "#{@folder}/repository"
    FileUtils.mkdir(repository)
    FileUtils.cp_r((Dir.children(ROOT) - %w[.git pkg target tmp]).map { "#{ROOT}/#{_1}" }, repository)
    [%w[init -q -b main], %w[add .], %w[-c user.name=test -c user.email=test@example.invalid commit -qm copy]]
      .each { outside("git", "-C", repository, *_1) }
    File.write("#{@folder}/Gemfile", "gem 'combinum', git: 'file://#{repository}', branch: 'main'\n")
    outside(*BUNDLE, "install", env: QUICK_BUILD)
    assert_main_job RbConfig.ruby, "-rbundler/setup", library: "combinum/combinum.so"
  end

  def test_the_precompiled_gem_needs_no_cargo
    output_of(RbConfig.ruby, "-S", "rake", "gem:precompiled", "PKG_DIR=#{@folder}", chdir: ROOT, seconds: 1200)
    @env["PATH"] = "#{@folder}/nothing"
    outside(*GEM, "install", "--local", "--no-document", *Dir["#{@folder}/*.gem"])
    assert_main_job RbConfig.ruby, library: "lib/combinum/#{RUBY_VERSION[/\d+\.\d+/]}/combinum.so"
    assert_operator megabytes, :<, 5
  end

  def test_a_missing_tool_stops_the_build_with_one_sentence
    { { "PATH" => @folder, "CARGO" => nil } => /install Rust/, { "LIBCLANG_PATH" => @folder } => /libclang-dev/ }
      .each do |env, advice|
        _, err, status = capture(RbConfig.ruby, "#{ROOT}/ext/combinum/extconf.rb", env:, chdir: @folder)
        assert_equal [false, 1, []], [status.success?, err.lines.size, Dir.children(@folder)]
        assert_match advice, err
      end
  end

  def test_rb_sys_writes_the_makefile_where_it_is_installed
    output_of(RbConfig.ruby, "#{ROOT}/ext/combinum/extconf.rb", chdir: @folder)
    makefile = File.read("#{@folder}/Makefile")
    assert_equal Gem::Specification.find_all_by_name("rb_sys").any?, makefile.include?("RB_SYS_CARGO_PROFILE")
    refute_match(/target-cpu|target-feature/, makefile)
  end
end
