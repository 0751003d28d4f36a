# frozen_string_literal: true

require "digest"
require_relative "../ext/combinum/build/environment"
require_relative "conda"
require_relative "platforms"
require_relative "rubies"
require_relative "toolchain"

# Builds a portable library for one platform and one Ruby. Zig links it, since Zig brings each platform's C library.
class CrossBuild
  ROOT = File.expand_path("..", __dir__)
  FOLDER = "#{ROOT}/tmp/cross".freeze
  RUST = "1.94.0"
  PYTHON = "3.12"
  FROM_PYPI = %w[cargo-zigbuild==0.24.1 ziglang==0.17.1].freeze
  # Apple's math.h has functions on a type that libclang 14 lacks on x86-64. We call none of them.
  FOR_DARWIN = { "RBCONFIG_target_os" => "darwin", "MACOSX_DEPLOYMENT_TARGET" => Platforms::OLDEST_MACOS,
                 "BINDGEN_EXTRA_CLANG_ARGS" => "-D_Float16=float" }.freeze

  # What Zig links in of its own, and where it keeps each part's licence. On macOS the system has the unwinder.
  ZIGS_PARTS = { "Zig's compiler runtime" => "LICENSE",
                 "The mathematics that such runtimes take from musl" => "lib/libc/musl/COPYRIGHT" }.freeze
  ZIGS_LINUX_PARTS = { "LLVM's libunwind" => "lib/libunwind/LICENSE.TXT",
                       "The static parts of the GNU C Library" => "lib/libc/glibc/LICENSES" }.freeze

  # It changes with the tools and the way that they are run.
  def self.recipe
    Digest::SHA256.hexdigest(%w[cross_build platforms rubies].map { File.binread("#{__dir__}/#{_1}.rb") }.join)
  end

  def initialize(platform, minor)
    @target = Platforms::TARGETS.fetch(platform)
    @darwin = Platforms.darwin?(platform)
    @ruby = Rubies.executable(minor)
  end

  # The name that the platform's Ruby looks for.
  def name = @darwin ? "combinum.bundle" : "combinum.so"

  # Returns the library's path.
  def run
    target = @darwin ? @target : "#{@target}.#{Platforms::OLDEST_GLIBC}"
    command = ["#{rust}/bin/cargo", "zigbuild", "--quiet", "--release", "--locked", "--target", target,
               "--manifest-path", "#{ROOT}/ext/combinum/Cargo.toml", "--target-dir", "#{FOLDER}/target"]
    FileUtils.mkdir_p("#{FOLDER}/target")
    # Zig gives relative paths for what lies below its working folder, and bindgen would not find those.
    system(environment, *command, chdir: "#{FOLDER}/target") or abort "cargo could not build for #{@target}."
    "#{FOLDER}/target/#{@target}/release/libcombinum.#{@darwin ? "dylib" : "so"}"
  end

  def toolchain
    parts = @darwin ? ZIGS_PARTS : ZIGS_PARTS.merge(ZIGS_LINUX_PARTS)
    linker_licences = parts.transform_values { "#{zig}/lib/python#{PYTHON}/site-packages/ziglang/#{_1}" }
    Toolchain.new(cargo: "#{rust}/bin/cargo", rustc: "#{rust}/bin/rustc", target: @target, linker_licences:)
  end

  private

  def rust = Conda.prefix("rust", "rust=#{RUST}", *Platforms::TARGETS.values.map { "rust-std-#{_1}=#{RUST}" })

  def zig
    Conda.prefix("zig-#{FROM_PYPI.join("-").delete("=")}", "python=#{PYTHON}", "pip") do |prefix|
      pip = ["#{prefix}/bin/python", "-m", "pip", "install", "--quiet", "--no-cache-dir", "--root-user-action=ignore"]
      system(*pip, *FROM_PYPI, out: :err) or abort "pip could not install #{FROM_PYPI.join(" ")}."
    end
  end

  def environment
    variables = builders_settings.to_h { [_1, nil] }
    variables.update(CombinumBuild::Environment.variables(ruby: @ruby, platform: @target), tools)
    @darwin ? variables.merge(FOR_DARWIN) { |_, general, own| [general, own].compact.join(" ") } : variables
  end

  def tools
    { "PATH" => "#{rust}/bin:#{zig}/bin:#{ENV.fetch("PATH")}",
      "CARGO_ENCODED_RUSTFLAGS" => rust_flags.join("\x1F"),
      "CARGO_ZIGBUILD_CACHE_DIR" => "#{FOLDER}/zig",
      "ZIG_GLOBAL_CACHE_DIR" => "#{FOLDER}/zig",
      "ZIG_LOCAL_CACHE_DIR" => "#{FOLDER}/zig" }
  end

  # What the builder has set for this machine has no place in a release.
  def builders_settings = ENV.keys.grep(/\A(RUSTC|CARGO|RUBYOPT|RUBYLIB|CARGO_PROFILE_\w+|RBCONFIG_\w+)\z/)

  def rust_flags
    homes = { ENV.fetch("CARGO_HOME") { "#{Dir.home}/.cargo" } => "/cargo", ROOT => "/combinum" }
    flags = homes.map { |path, shown| "--remap-path-prefix=#{path}=#{shown}" }
    return flags unless @darwin

    # The linker would record the library's own path, and with debugging symbols those of its objects.
    linker = ["-undefined,dynamic_lookup", "-install_name,#{name}", "-S"].map { "-Clink-arg=-Wl,#{_1}" }
    # Rust would warn that it finds no Xcode, which Zig doesn't need.
    [*flags, *linker, "-Awarnings"]
  end
end
