# frozen_string_literal: true

require_relative "../support/arm_ruby"
require_relative "../support/shipped"

# The shipped Linux gems, installed and run with no compiler in reach.
class LinuxTest < Minitest::Test
  include Shipped
  parallelize_me!

  # These behaviour tests start a process, which would have neither the old glibc nor qemu.
  WITH_PROCESSES = %w[test_a_range_whose_each_was_replaced_is_not_trusted
                      test_a_source_whose_each_was_replaced_is_not_trusted
                      test_an_each_that_only_passes_the_call_on_replaces_nothing
                      test_only_public_methods_are_asked
                      test_powerset_of_a_users_own_set].freeze

  # Ruby 3.1.2 has too old a RubyGems, and is lent that of the next Ruby, as if by `gem update --system`.
  def install(platform, ruby, minor)
    @env["PATH"] = "#{@folder}/nothing"
    if minor == "3.1"
      FileUtils.mkdir(@env["RUBYLIB"] = "#{@folder}/newer")
      FileUtils.cp_r(Dir["#{Rubies.prefix("3.2")}/lib/ruby/3.2.0/rubygems{,.rb}"], @env["RUBYLIB"])
    end
    gem_command("install", "--local", "--no-document", gem_for(platform), ruby:)
    assert_tour(*ruby).tap { assert_operator _1, :end_with?, "/#{minor}/combinum.so" }
  end

  # `proof` is Ruby code that must give true there.
  def assert_behaves(ruby, proof)
    script = "abort 'not as meant' unless #{proof}; Dir['./test/behaviour/*_test.rb'].each { require _1 }"
    report = outside(*ruby, "-Itest", "-e", script, "--", "--exclude", "/#{WITH_PROCESSES.join("|")}/", chdir: ROOT)
    assert_match(/^\d{3,} runs, \d+ assertions, 0 failures, 0 errors/, report)
  end

  Rubies::ALL.each do |minor|
    define_method("test_the_x86_64_gem_on_ruby_#{minor}") do
      install("x86_64-linux-gnu", Rubies.executable(minor), minor)
    end
  end

  def test_the_x86_64_gem_under_the_oldest_glibc
    minor = Rubies::ALL.last
    glibc = Platforms::OLDEST_GLIBC
    libraries = "#{Conda.prefix("glibc", "sysroot_linux-64=#{glibc}")}/x86_64-conda-linux-gnu/sysroot/lib64"
    ruby = ["#{libraries}/ld-#{glibc}.so", "--library-path", libraries, Rubies.executable(minor)]
    install("x86_64-linux-gnu", ruby, minor)
    assert_behaves ruby, "File.read('/proc/self/maps').include?('/libc-#{glibc}.so')"
  end

  def test_the_arm64_gem_under_qemu
    install("aarch64-linux-gnu", ArmRuby.command, ArmRuby.minor)
    assert_behaves ArmRuby.command, "RUBY_PLATFORM.start_with?('aarch64')"
  end

  def test_no_library_needs_a_newer_glibc_or_anything_of_the_builder
    Platforms::ALL.grep(/linux/).flat_map { libraries_for(_1) }.each do |library|
      report = output_of("readelf", "--dynamic", "--version-info", library)
      newest = report.scan(/GLIBC_([\d.]+)/).flatten.map { Gem::Version.new(_1) }.max
      assert_operator newest, :<=, Gem::Version.new(Platforms::OLDEST_GLIBC)
      refute_match(/RPATH|RUNPATH/, report)
      assert_empty report.scan(/Shared library: \[(.*)\]/).flatten.grep_v(/\A(lib(c|m|dl|pthread)\.so|ld-linux)/)
      refute_builders_paths library
    end
  end

  def test_a_library_that_cannot_load_says_why_and_what_to_do
    ruby = Rubies.executable(Rubies::ALL.last)
    File.write(install("x86_64-linux-gnu", ruby, Rubies::ALL.last), "no library")
    _, error, = capture(ruby, "-e", "require 'combinum'", env: @env, chdir: @folder)
    assert_match(/file too short.*`gem install --local .*\.gem`.*`gem build .*BUNDLE_FORCE_RUBY_PLATFORM=1/, error)
  end
end
