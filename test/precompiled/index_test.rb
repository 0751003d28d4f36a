# frozen_string_literal: true

require "zlib"
require_relative "../support/shipped"

# Which of the shipped gems RubyGems takes from an index that has them all.
class IndexTest < Minitest::Test
  include Shipped

  NEWEST = Rubies::ALL.last

  def setup
    super
    FileUtils.mkdir_p("#{@folder}/index/quick/Marshal.4.8")
    # A RubyGems that is too old to tell the platforms apart would write them wrongly.
    outside(Rubies.executable(NEWEST), "-rrubygems/package", "-e", <<~RUBY, *[nil, *Platforms::ALL].map { gem_for(_1) })
      specs = ARGV.map { Gem::Package.new(_1).spec }
      specs.each { File.binwrite("index/quick/Marshal.4.8/\#{_1.full_name}.gemspec.rz", Gem.deflate(Marshal.dump(_1))) }
      names = specs.map { [_1.name, _1.version, _1.platform.to_s] }
      { specs: names, latest_specs: names, prerelease_specs: [] }.each do |file, list|
        Zlib::GzipWriter.open("index/\#{file}.4.8.gz") { _1.write(Marshal.dump(list)) }
      end
    RUBY
  end

  # The platform of the gem that is chosen, or "" for the source gem.
  def chosen(platform, ruby_version: nil, minor: NEWEST)
    File.write("#{@folder}/pretend.rb", <<~RUBY)
      def (Gem::Platform).local(**) = new(#{platform.dump})
      Gem.platforms = [Gem::Platform::RUBY, Gem::Platform.local]
      #{"def Gem.ruby_version = Gem::Version.new(#{ruby_version.dump})" if ruby_version}
    RUBY
    report = gem_command("install", "combinum", "--explain", "--clear-sources", "--source", "file://#{@folder}/index",
                         ruby: [Rubies.executable(minor), "-r#{@folder}/pretend"], env: { "HOME" => @folder })
    report[/^ +combinum-#{Combinum::VERSION}-?(.*)$/, 1]
  end

  def test_a_platform_that_is_served_gets_its_own_gem
    assert_equal "x86_64-linux-gnu", chosen("x86_64-linux")
    assert_equal "arm64-darwin", chosen("arm64-darwin-25")
  end

  def test_any_other_platform_gets_the_source_gem
    %w[x86_64-linux-musl aarch64-linux-musl x64-mingw-ucrt riscv64-linux].each { assert_equal "", chosen(_1), _1 }
  end

  def test_a_newer_ruby_gets_the_source_gem
    ["#{NEWEST.succ}.0", "#{NEWEST.succ}.0.preview1"].each { assert_equal "", chosen("x86_64-linux", ruby_version: _1) }
  end

  def test_a_rubygems_that_cannot_tell_glibc_from_musl_gets_the_source_gem
    %w[x86_64-linux x86_64-linux-musl].each { assert_equal "", chosen(_1, minor: "3.1"), _1 }
  end
end
