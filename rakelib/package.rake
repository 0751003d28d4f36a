# frozen_string_literal: true

require_relative "packing"

desc "Build the source gem into pkg/"
task(:gem) { Packing.source_gem }

namespace :gem do
  desc "Build a gem for this machine into pkg/ that installs without Rust; each Ruby that runs this adds its library"
  task precompiled: :compile do
    platform = Precompiled.platform
    shelf = Packing.shelf(platform)
    minor = RUBY_VERSION[/\A\d+\.\d+/]
    # A portable library serves this machine too.
    shelf.put(minor, LIBRARY) unless shelf.portable?(minor)
    Packing.precompiled_gem(platform, shelf.libraries)
    next if shelf.libraries.keys.all? { shelf.portable?(_1) }

    puts "It needs a system as new as this one. For a release, run bin/package."
  end
end
