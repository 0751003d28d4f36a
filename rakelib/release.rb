# frozen_string_literal: true

require_relative "cross_build"
require_relative "packing"

# What bin/package does: the source gem, and a precompiled one for each platform.
class Release
  USAGE = "usage: bin/package [PLATFORM...] [RUBY...]\n  " \
          "platforms: #{Platforms::ALL.join(" ")}\n  Rubies:    #{Rubies::ALL.join(" ")}".freeze

  # To name no platform, or no Ruby, is to ask for all of them.
  def initialize(names)
    abort USAGE if (names - Platforms::ALL - Rubies::ALL).any?
    abort "bin/package runs on 64-bit Linux alone." unless RUBY_PLATFORM.match?(/\A(x86_64|aarch64)-linux(-gnu)?\z/)
    @platforms, @minors = [Platforms::ALL, Rubies::ALL].map { |all| all.intersect?(names) ? all & names : all }
  end

  def run
    $stdout.sync = true
    gems = [Packing.source_gem, *@platforms.map { precompiled_gem(_1) }]
    gems.each { puts format("%<size>5.1f MB  %<path>s", size: File.size(_1) / 1e6, path: _1) }
  end

  private

  # It holds what earlier runs built too, but no library that suits the builder's machine alone.
  def precompiled_gem(platform)
    shelf = Packing.shelf(platform)
    @minors.each do |minor|
      built = portable?(shelf, minor)
      puts "#{platform}, Ruby #{minor}: #{built ? "built already" : "building"}"
      next if built

      build = CrossBuild.new(platform, minor)
      shelf.put(minor, build.run, name: build.name, recipe: CrossBuild.recipe)
    end
    Packing.precompiled_gem(platform, shelf.libraries.select { |minor, _| portable?(shelf, minor) })
  end

  def portable?(shelf, minor) = shelf.recipe(minor) == CrossBuild.recipe
end
