# frozen_string_literal: true

require "rubygems"
require "shellwords"

module CombinumBuild
  # Stops the build with the cause if a tool is missing or broken.
  module Tools
    OLDEST_RUST = "1.85"
    LIBCLANG = "libclang{,-[0-9]*}.{so*,dylib,dll}"

    module_function

    def cargo = ENV.fetch("CARGO", "cargo")

    def check
      check_cargo
      return if libclang?

      abort "combinum needs clang and libclang to build: install them (on Debian, `apt install clang libclang-dev`) " \
            "or point LIBCLANG_PATH at libclang's folder."
    end

    def check_cargo
      said = IO.popen([cargo, "--version"], err: %i[child out], &:read)
      abort "combinum needs cargo to build, but `cargo --version` failed:\n#{said}" unless Process.last_status.success?

      version = said.b[/^cargo (\d+\.\d+)/, 1]
      return unless version && Gem::Version.new(version) < Gem::Version.new(OLDEST_RUST)

      abort "combinum needs Rust #{OLDEST_RUST} or later to build, and this is #{version}: run `rustup update`, " \
            "or see https://rustup.rs."
    rescue Errno::ENOENT
      abort "combinum needs cargo to build: install Rust #{OLDEST_RUST} or later (https://rustup.rs) " \
            "and put cargo on the PATH."
    rescue SystemCallError => e
      abort "combinum needs cargo to build, but could not run it: #{e.message}"
    end

    # The command that RubyGems will run, as its words.
    def make = (ENV.values_at("MAKE", "make").compact.grep(/\S/).first || "make").shellsplit

    def output_of(*command)
      IO.popen(command, err: File::NULL, &:read).b
    rescue SystemCallError
      ""
    end

    # Looks where rb-sys's binding generator does. Other systems keep libclang in their own SDKs.
    def libclang?
      chosen = ENV.fetch("LIBCLANG_PATH", nil)
      return File.file?(chosen) || holds?(chosen, LIBCLANG) if chosen
      return true unless RUBY_PLATFORM.include?("linux")

      holds?("/usr", "{,local/}{lib*,llvm*}{,/*,/*/lib*,/llvm/*/lib*}/#{LIBCLANG}") ||
        prefixes.any? { holds?(_1, "{bin,lib,lib64}/#{LIBCLANG}") } ||
        folders("LD_LIBRARY_PATH", "LIBRARY_PATH").any? { holds?(_1, LIBCLANG) }
    end

    # Where LLVM may be installed: where llvm-config says, or above a folder on the PATH.
    def prefixes
      configured = output_of([ENV.fetch("LLVM_CONFIG_PATH", "llvm-config"), "llvm-config"], "--prefix")
      configured.lines(chomp: true).first(1) + folders("PATH").map { "#{_1}/.." }
    end

    # The folder is the base and never part of the pattern, so that its name may hold anything.
    def holds?(folder, pattern) = Dir.glob(pattern, base: folder).any?

    def folders(*variables) = ENV.values_at(*variables).compact.flat_map { _1.b.split(File::PATH_SEPARATOR) }
  end
end
