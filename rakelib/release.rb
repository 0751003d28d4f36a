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
    @platforms.product(@minors) { |platform, minor| shelve(platform, minor) }
    Packing.source_gem
    @platforms.each { precompiled_gem(_1) }
  end

  private

  def shelve(platform, minor)
    shelf = Packing.shelf(platform)
    return puts("#{platform}, Ruby #{minor}: built already") if shelf.portable?(minor)

    puts "#{platform}, Ruby #{minor}: building"
    build = CrossBuild.new(platform, minor)
    shelf.put(minor, build.run, name: build.name, portable: true)
  end

  # It holds what earlier runs built too, but no library that suits the builder's machine alone.
  def precompiled_gem(platform)
    shelf = Packing.shelf(platform)
    Packing.precompiled_gem(platform, shelf.libraries.select { |minor, _| shelf.portable?(minor) })
  end
end
