# frozen_string_literal: true

require_relative "../support/helpers"
require_relative "../support/installing"

# The gem, built from source outside the checkout in each of the ways that users install it.
class SourceTest < Minitest::Test
  include Installing
  parallelize_me!

  def assert_ri_has_the_public_methods_alone
    # An RDoc without its RubyGems plugin has not run at the install.
    gem_command("rdoc", "combinum") if Dir["#{@folder}/gems/doc/*/ri"].empty?
    ri = [RbConfig.ruby, "-rrdoc/rdoc", "-rrdoc/ri/driver", "-e", "RDoc::RI::Driver.run(ARGV)", "--", "-T",
          "-f", "markdown", "--no-standard-docs", "-d", Dir["#{@folder}/gems/doc/*/ri"].first]
    assert_match(/list.each_subset\(empty = true.*Yields every subset/m, outside(*ri, "Enumerable#each_subset"))
    ours = ["Combinum", *%w[Product Refinements Sequence].map { "Combinum::#{_1}" }]
    assert_equal ["Array", *ours, "Enumerable", "Enumerator", "Integer"], outside(*ri, "--list").split
  end

  def test_the_source_gem
    gem_command("build", "combinum.gemspec", "--output", "#{@folder}/combinum.gem", chdir: ROOT)
    gem_command("install", "--local", "--document", "ri", "combinum.gem")
    library = assert_tour(RbConfig.ruby)
    FileUtils.cp(library, ENV.fetch("INSTALLED_LIBRARY")) if ENV.key?("INSTALLED_LIBRARY")

    refute_match(/RPATH|RUNPATH/, outside("readelf", "--dynamic", library)) if RUBY_PLATFORM.include?("linux")
    assert_ri_has_the_public_methods_alone
    rbs = [RbConfig.ruby, Gem.bin_path("rbs", "rbs")]
    assert_includes outside(*rbs, "-r", "combinum", "methods", "Integer"), "each_bit"
    # A relocatable Ruby's wrapper looks for a `ruby` beside itself.
    command = [RbConfig.ruby, "#{@folder}/gems/bin/combinum"]
    assert_includes outside(*command, "template", "bit_count"), "def bit_count"
    assert_operator megabytes, :<, 10
    assert_empty Gem::Specification.load("#{ROOT}/combinum.gemspec").runtime_dependencies
  end

  def copy_of_the_checkout
    FileUtils.mkdir(copy = "#{@folder}/copy")
    FileUtils.cp_r((Dir.children(ROOT) - %w[.git pkg target tmp]).map { "#{ROOT}/#{_1}" }, copy)
    copy
  end

  def test_a_gemfile_with_a_git_url
    repository = copy_of_the_checkout
    [%w[init -q -b main], %w[add .], %w[-c user.name=test -c user.email=test@example.invalid commit -qm copy]]
      .each { outside("git", "-C", repository, *_1) }
    File.write("#{@folder}/Gemfile", "gem 'combinum', git: 'file://#{repository}', branch: 'main'\n")
    @env["BUNDLE_PATH"] = "#{@folder}/Bob's gems"
    # With a target set, cargo leaves the library in another folder. CC has two words, as with ccache.
    host = outside("rustc", "-vV")[/^host: (.*)/, 1]
    outside(*BUNDLE, "install", env: QUICK_BUILD.merge("CARGO_BUILD_TARGET" => host, "CC" => "env cc"))
    assert_tour RbConfig.ruby, "-rbundler/setup"
  end

  def test_the_build_through_rb_sys_that_windows_has
    skip_without_gem "rb_sys"
    build = "#{copy_of_the_checkout}/ext/combinum"
    File.write("#{build}/windows.rb", "require_relative 'build/makefile'; CombinumBuild::Makefile.through_rb_sys")
    outside(RbConfig.ruby, "windows.rb", chdir: build)
    FileUtils.rm_f("#{@folder}/copy/lib/combinum/#{LIBRARY}")
    outside("make", "install", "sitearchdir=#{@folder}/copy/lib", env: QUICK_BUILD, chdir: build)
    assert_tour RbConfig.ruby, "-I#{@folder}/copy/lib"
  end
end
