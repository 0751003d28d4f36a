# frozen_string_literal: true

require "rbconfig"
require "shellwords"
require_relative "cargo_config"

module CombinumBuild
  # The variables that cargo needs on top of the user's own, wherever it compiles the binding.
  module Environment
    CLANG_ARGUMENTS = "BINDGEN_EXTRA_CLANG_ARGS"

    module_function

    def variables(ruby: RbConfig.ruby, platform: RUBY_PLATFORM)
      variables = { "RUBY" => ruby, **clang_arguments }
      variables.merge!(dynamic_linking) if platform.include?("musl")
      # Stripping can misalign the string table, and macOS 27 refuses such a library. Cargo strips by default.
      variables["CARGO_PROFILE_RELEASE_STRIP"] = "none" if platform.include?("darwin")
      variables
    end

    # Bindgen reads a variable that is named for the target in place of the general one, so each gets our headers.
    def clang_arguments
      names = [CLANG_ARGUMENTS] | ENV.keys.select { _1.start_with?("#{CLANG_ARGUMENTS}_") }
      # A variable would hide the arguments in cargo's configuration.
      names.delete(CLANG_ARGUMENTS) if !ENV.key?(CLANG_ARGUMENTS) && CargoConfig.sets?(CLANG_ARGUMENTS)
      ours = "-idirafter #{quote("#{__dir__.b}/include")}"
      names.to_h { |name| [name, "#{as_words(ENV.fetch(name, "").b)} #{ours}".lstrip] }
    end

    # Bindgen splits its arguments as a shell does, and takes a text that no shell could split for one word.
    def as_words(text)
      text.shellsplit
      text
    rescue ArgumentError
      quote(text)
    end

    # `shellescape` would put backslashes within the bytes of a character.
    def quote(word) = "'#{word.gsub("'") { %('"'"') }}'"

    # Rust links musl statically unless told not to, and then builds no shared library.
    def dynamic_linking
      name, gap = ENV.key?("CARGO_ENCODED_RUSTFLAGS") ? ["CARGO_ENCODED_RUSTFLAGS", "\x1F"] : ["RUSTFLAGS", " "]
      { name => [ENV.fetch(name, ""), "-Ctarget-feature=-crt-static"].reject(&:empty?).join(gap) }
    end
  end
end
