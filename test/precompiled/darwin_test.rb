# frozen_string_literal: true

require_relative "../support/mach_o"
require_relative "../support/shipped"

# What macOS would ask of the shipped libraries. None of them is run.
class DarwinTest < Minitest::Test
  include Shipped

  def rubys_symbols(minor)
    libruby = Dir["#{Rubies.prefix(minor)}/lib/libruby.so*"].first
    output_of("nm", "--dynamic", "--defined-only", "--format=just-symbols", libruby).split.map { "_#{_1}" }
  end

  # Zig has the list of them, to link against.
  def system_symbols
    list = Dir["#{Conda::TOOLS}/zig-*/lib/python*/site-packages/ziglang/lib/libc/darwin/libSystem.tbd"].first
    File.read(list).scan(/[\w$.]+/)
  end

  Platforms::ALL.select { Platforms.darwin?(_1) }.each do |platform|
    define_method("test_the_libraries_for_#{platform}") do
      libraries_for(platform).each do |path|
        library = MachO.new(path)
        assert_equal ["combinum.bundle", platform[/\A[^-]+/]], [File.basename(path), library.processor]
        assert_equal Platforms::OLDEST_MACOS, library.oldest_macos
        assert_includes library.exported, "_Init_combinum"
        assert_equal 0, library.string_table_offset % 8, "macOS 27 refuses a misaligned string table"
        assert_predicate library, :signed? if library.processor == "arm64"
        assert_equal ["/usr/lib/libSystem.B.dylib"], library.libraries
        assert_includes library.undefined, "_rb_protect"
        assert_empty library.undefined - rubys_symbols(File.basename(File.dirname(path))) - system_symbols
        refute_builders_paths path
      end
    end
  end
end
