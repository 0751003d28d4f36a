# frozen_string_literal: true

require "digest"
require "fileutils"
require_relative "cross_build"

# The libraries that have been built for one platform, each in a folder that is named for its Ruby.
class Shelf
  # What goes into a library. A precompiled gem leaves these out.
  SOURCES = %r{\A(src/|ext/|Cargo\.)}

  # The shelf is named after the sources, so that no library of older code gets in.
  def initialize(folder, platform, files)
    digest = Digest::SHA256.hexdigest(files.grep(SOURCES).map { File.binread(_1) }.join)[0, 16]
    @folder = "#{folder}/libraries/#{platform}-#{digest}"
  end

  # A portable library has a note of how it was built. That goes in last, so an unfinished copy has none.
  def put(minor, library, name: File.basename(library), portable: false)
    FileUtils.rm_rf("#{@folder}/#{minor}")
    FileUtils.mkdir_p("#{@folder}/#{minor}")
    FileUtils.cp(library, "#{@folder}/#{minor}/#{name}")
    File.write(recipe_path(minor), CrossBuild.recipe) if portable
  end

  def portable?(minor) = File.exist?(recipe_path(minor)) && File.read(recipe_path(minor)) == CrossBuild.recipe

  # The path of each Ruby's library. One of an older recipe is left out: the notices of its tools can't be had.
  def libraries
    paths = Dir.glob("*/combinum.*", base: @folder).to_h { [File.dirname(_1), "#{@folder}/#{_1}"] }
    paths.select { |minor, _| portable?(minor) || !File.exist?(recipe_path(minor)) }
  end

  private

  def recipe_path(minor) = "#{@folder}/#{minor}/recipe"
end
