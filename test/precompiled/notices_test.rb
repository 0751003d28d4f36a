# frozen_string_literal: true

require_relative "../support/shipped"

# What the shipped gems say of the code that they link.
class ShippedNoticesTest < Minitest::Test
  include Shipped

  def notices_of(platform)
    libraries_for(platform)
    "#{@folder}/#{platform}/#{Notices::NAME}"
  end

  Platforms::ALL.each do |platform|
    define_method("test_the_notices_for_#{platform}") do
      refute_builders_paths path = notices_of(platform)
      titles = File.read(path, encoding: "UTF-8").scan(/^#{Notices::RULE}\n(.+)\n#{Notices::RULE}$/o).flatten
      ["magnus ", "rb-sys ", "num-bigint ", "num-integer ", "num-traits ", "Rust #{CrossBuild::RUST}", "Zig", "musl"]
        .each { |part| assert titles.any? { _1.include?(part) }, part }
      on_linux = ["libc 0", "libunwind", "GNU C"].map { |part| titles.any? { _1.include?(part) } }
      assert_equal [!Platforms.darwin?(platform)] * 3, on_linux
    end
  end

  # A crate that can panic leaves the paths of its files in the library.
  def test_every_crate_that_shows_in_a_library_has_a_notice
    Platforms::ALL.each do |platform|
      notices = File.read(notices_of(platform), encoding: "UTF-8").tr("-", "_")
      crates = File.binread(libraries_for(platform).first).scan(%r{/([a-z][\w-]*)-\d+\.\d+\.\d+/src/}n).flatten.uniq
      assert_includes crates, "magnus"
      crates.each { assert_match(/^(.*: )?#{_1.tr("-", "_")}( .*)?\n#{Notices::RULE}$/, notices) }
    end
  end

  def test_the_source_gem_links_nothing_and_has_none
    refute_includes Gem::Package.new(gem_for(nil)).contents, Notices::NAME
  end

  def test_packing_again_gives_the_same_bytes
    FileUtils.cp_r("#{Packing.folder}/libraries", @folder)
    platform = "x86_64-linux-gnu"
    output_of("#{ROOT}/bin/package", platform, env: { "PKG_DIR" => @folder })
    assert FileUtils.identical?(gem_for(platform), "#{@folder}/#{File.basename(gem_for(platform))}")
  end
end
