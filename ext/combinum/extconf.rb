# frozen_string_literal: true

require "rbconfig"
require "shellwords"

cargo = ENV.fetch("CARGO", "cargo")
unless system(cargo, "--version", out: File::NULL, err: File::NULL)
  abort "combinum needs cargo to build: install Rust 1.85 or later (https://rustup.rs) and put cargo on the PATH."
end

# The places where rb-sys's binding generator looks. Other systems keep libclang in their own SDKs.
chosen = ENV.fetch("LIBCLANG_PATH", nil)
if chosen || RUBY_PLATFORM.include?("linux")
  programs = ENV.fetch("PATH", "").split(File::PATH_SEPARATOR).map { |folder| "#{folder}/../lib{,64}" }
  libraries = ENV.values_at("LD_LIBRARY_PATH", "LIBRARY_PATH").compact.flat_map { _1.split(File::PATH_SEPARATOR) }
  folders = chosen ? [chosen] : ["/usr/{,local/}{lib*,llvm*}{,/*,/*/lib*,/llvm/*/lib*}", *programs, *libraries]
  found = folders.any? { File.file?(_1) || Dir.glob("#{_1}/libclang{,-[0-9]*}.{so*,dylib,dll}").any? }
  found or abort "combinum needs libclang to build: install it (on Debian, `apt install clang libclang-dev`) " \
                 "or point LIBCLANG_PATH at its folder."
end

begin
  require "mkmf"
  require "rb_sys/mkmf"
rescue LoadError
  nil
end

if defined?(RbSys::Mkmf)
  create_rust_makefile("combinum/combinum") do |build|
    build.profile = :release
    build.extra_cargo_args = ["--locked"]
    build.auto_install_rust_toolchain = false
  end
else
  quote = ->(word) { word.shellescape.gsub("$", "$$") }
  darwin = RUBY_PLATFORM.include?("darwin")
  library = "combinum.#{RbConfig::CONFIG["DLEXT"]}"
  File.write("Makefile", <<~MAKE)
    sitearchdir = #{RbConfig::CONFIG["sitearchdir"]}
    .PHONY: all install clean
    all:
    \tRUBY=#{quote[RbConfig.ruby]} #{quote[cargo]} rustc --release --locked --target-dir target \\
    \t  --manifest-path #{quote["#{__dir__}/Cargo.toml"]} #{"-- -C link-arg=-Wl,-undefined,dynamic_lookup" if darwin}
    \tcp target/release/libcombinum.#{darwin ? "dylib" : "so"} #{library}
    install: all
    \tmkdir -p "$(DESTDIR)$(sitearchdir)/combinum"
    \tmv #{library} "$(DESTDIR)$(sitearchdir)/combinum/"
    \trm -rf target
    clean:
    \trm -rf target #{library}
  MAKE
end
