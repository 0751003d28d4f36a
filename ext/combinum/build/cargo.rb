# frozen_string_literal: true

# The steps of our own Makefile, run in the build folder: ruby cargo.rb CARGO SITEARCHDIR build|install

require "fileutils"
require "json"
require "rbconfig"
require_relative "environment"

cargo, default_folder, step = ARGV
library = "combinum.#{RbConfig::CONFIG["DLEXT"]}"

if step == "install"
  root, folder = %w[DESTDIR sitearchdir].map { |name| ENV.fetch("COMBINUM_#{name.upcase}") { ENV.fetch(name, "") } }
  folder = "#{root}#{folder.empty? ? default_folder : folder}/combinum"
  FileUtils.mkdir_p(folder)
  FileUtils.mv(library, folder)
  exit
end

command = [cargo, "rustc", "--release", "--locked", "--target-dir", "target", "--message-format",
           "json-render-diagnostics", "--manifest-path", File.expand_path("../Cargo.toml", __dir__)]
command += %w[-- -C link-arg=-Wl,-undefined,dynamic_lookup] if RUBY_PLATFORM.include?("darwin")
report = IO.popen(CombinumBuild::Environment.variables, command, external_encoding: Encoding::UTF_8, &:readlines)
exit 1 unless Process.last_status.success?

# Where the library lies depends on cargo's settings, so cargo is asked.
artifacts = report.grep(/\A\{/).map { JSON.parse(_1) }.select { _1["reason"] == "compiler-artifact" }
built = artifacts.select { _1.dig("target", "name") == "combinum" }.flat_map { _1["filenames"] }.grep(/\.(so|dylib)\z/)
abort "cargo built no shared library: set its target to the platform of this Ruby, #{RUBY_PLATFORM}." if built.size != 1
FileUtils.cp(built.first, library)
