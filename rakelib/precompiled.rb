# frozen_string_literal: true

# Which machines and which Rubies a precompiled gem is for.
module Precompiled
  # The most characters that rubygems.org takes in a requirement.
  LONGEST_REQUIREMENT = 255
  # The first that tells glibc from musl.
  OLDEST_RUBYGEMS = "3.3.22"

  module_function

  # A bare "linux" would match musl as well, and a version of macOS would match no other.
  def platform(local = Gem::Platform.local)
    return "#{local.cpu}-darwin" if local.os == "darwin"

    local.os == "linux" && !local.version ? "#{local.cpu}-linux-gnu" : local.to_s
  end

  # An older RubyGems can't install a gem that names glibc, so it builds one for its own machine alone.
  def name_platform(spec, platform)
    is_linux = platform.include?("linux")
    if is_linux && Gem.rubygems_version < Gem::Version.new(OLDEST_RUBYGEMS)
      warn "This RubyGems can't mark a gem as glibc-only. Before you hand the gem out, run this on " \
           "#{OLDEST_RUBYGEMS} or later."
      spec.platform = Gem::Platform.local
    else
      spec.platform = platform
      spec.required_rubygems_version = ">= #{OLDEST_RUBYGEMS}" if is_linux
    end
  end

  # Admits just these minor versions. A requirement has no "or", so a gap is shut release by release.
  def ruby_requirement(minors)
    first, last = minors.minmax_by { Gem::Version.new(_1) }
    # Ruby 4.0 followed 3.4.
    gaps = [*first..last].grep_v("3.5".."3.9") - minors
    shut = gaps.product(["0.dev", *0..19]).map { "!= #{_1.join(".")}" }
    requirement = [">= #{first}.dev", "< #{last.succ}.dev", *shut]
    if requirement.join(", ").size > LONGEST_REQUIREMENT
      warn "The gem's Ruby requirement is too long for rubygems.org, as it must shut out Ruby #{gaps.join(" and ")}. " \
           "Run this under those too."
    end
    requirement
  end
end
