# frozen_string_literal: true

require "rubygems/package"
require_relative "helpers"
require_relative "installing"
require_relative "../../lib/combinum/version"
require_relative "../../rakelib/packing"
require_relative "../../rakelib/platforms"
require_relative "../../rakelib/rubies"

# The gems that bin/package has left in pkg/, or in PKG_DIR.
module Shipped
  include Installing

  def gem_for(platform) = "#{Packing.folder}/#{["combinum", Combinum::VERSION, *platform].join("-")}.gem"

  # The paths of the gem's libraries, once it is unpacked.
  def libraries_for(platform)
    Gem::Package.new(gem_for(platform)).extract_files("#{@folder}/#{platform}")
    Dir["#{@folder}/#{platform}/lib/combinum/*/combinum.*"].tap { refute_empty _1 }
  end

  def refute_builders_paths(library)
    bytes = File.binread(library)
    paths = [Processes::ROOT, "#{Dir.home}/", ENV.fetch("CARGO_HOME", "/.cargo/"), "tmp/tools", "tmp/cross"]
    assert_empty paths.select { bytes.include?(_1.b) }, library
  end
end
