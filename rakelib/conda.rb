# frozen_string_literal: true

require "fileutils"

# Installs programs from conda-forge into the project's own tmp/tools.
module Conda
  TOOLS = File.expand_path("../tmp/tools", __dir__)

  module_function

  # The folder that has these packages. A block may install more into it. All that happens once.
  def prefix(name, *packages)
    prefix = "#{TOOLS}/#{name}"
    stamp = "#{prefix}/.installed"
    return prefix if File.exist?(stamp) && File.read(stamp) == packages.join(" ")

    warn "Installing #{packages.join(" ")} into tmp/tools/#{name}"
    create(prefix, packages)
    yield prefix if block_given?
    File.write(stamp, packages.join(" "))
    prefix
  end

  def create(prefix, packages)
    FileUtils.rm_rf(prefix)
    options = ["--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"]
    created = system("micromamba", "create", *options, *packages, in: File::NULL, out: :err)
    abort "This needs micromamba on the PATH, to install #{packages.join(" ")} from conda-forge." if created.nil?
    abort "micromamba could not install #{packages.join(" ")}." unless created
  end
end
