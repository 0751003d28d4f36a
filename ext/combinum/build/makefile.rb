# frozen_string_literal: true

require "rbconfig"
require "shellwords"
require_relative "cargo_config"
require_relative "environment"
require_relative "tools"

module CombinumBuild
  # Writes the Makefile into the current folder. Only Windows goes through rb_sys, which links with the compiler
  # that built Ruby, though a ready-made Ruby comes without it, and leaves the builder's RPATH in the library.
  module Makefile
    OLDEST_RB_SYS = "0.9.87"
    # rb_sys hands paths to the shell unquoted, `rm -fr` among them, and cuts them at a "--".
    PLAIN_PATH = %r{\A(?!.*--)(?:[A-Za-z]:)?[\w/.+@-]*\z}

    # For GNU and BSD make alike. It names no path, since make cannot quote them all; the launcher that it
    # runs does. Both put their command line's variables into the environment, but GNU make expands any $
    # in them. So it exports them again as they were given, in lines that mean nothing to BSD make.
    OWN = <<~MAKE.freeze
      FOR_GNU_MAKE := $(eval export COMBINUM_DESTDIR = $$(value DESTDIR))
      FOR_GNU_MAKE := $(eval export COMBINUM_SITEARCHDIR = $$(value sitearchdir))
      .PHONY: all install clean
      all:
      \tsh launch.sh build
      install: all
      \tsh launch.sh install
      \trm -rf target
      clean:
      \trm -rf target combinum.#{RbConfig::CONFIG["DLEXT"]}
    MAKE

    module_function

    def write = windows? ? through_rb_sys : own

    def own
      command = [RbConfig.ruby, "#{__dir__}/cargo.rb", Tools.cargo, RbConfig::CONFIG["sitearchdir"]]
      File.binwrite("launch.sh", "exec #{command.map { _1.b.shellescape }.join(" ")} \"$1\"\n")
      File.write("Makefile", OWN)
    end

    def windows? = RUBY_PLATFORM.match?(/mswin|mingw/)

    def plain_paths?
      settings = ENV.select { |name, _| name.match?(/\A(RB_SYS_\w+_DIR|DESTDIR)\z/) }.values
      [Dir.pwd, __dir__, $PROGRAM_NAME, RbConfig.ruby, RbConfig::CONFIG["sitearchdir"], *settings]
        .all? { _1.b.match?(PLAIN_PATH) }
    end

    # rb_sys guesses where cargo leaves the library, and guesses wrong once a target is set.
    def target_configured? = ENV.key?("CARGO_BUILD_TARGET") || CargoConfig.sets?("target")

    def load_rb_sys
      require "rb_sys/version"
      return false if Gem::Version.new(RbSys::VERSION) < Gem::Version.new(OLDEST_RB_SYS)

      require "mkmf"
      require "rb_sys/mkmf"
      true
    rescue LoadError
      false
    end

    def through_rb_sys
      unless plain_paths? && !target_configured? && load_rb_sys
        abort "On Windows, combinum builds only through rb_sys #{OLDEST_RB_SYS} or later: `gem install rb_sys`, " \
              "leave cargo's target unset, and use a folder whose path has only letters, digits and _ . + -"
      end
      create_rust_makefile("combinum/combinum") do |build|
        build.profile = :release
        build.env = Environment.variables.transform_values { for_make(_1) }
        build.extra_cargo_args = ["--locked"]
        build.auto_install_rust_toolchain = false
      end
    end

    def for_make(text) = text.gsub(/[$#]/, "$" => "$$", "#" => "\\#")
  end
end
