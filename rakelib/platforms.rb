# frozen_string_literal: true

# The platforms that a release has a precompiled gem for, and Rust's name for each. Their libraries are built with
# the headers of the builder's Rubies, which suit only a 64-bit, little-endian Unix.
module Platforms
  TARGETS = {
    "x86_64-linux-gnu" => "x86_64-unknown-linux-gnu",
    "aarch64-linux-gnu" => "aarch64-unknown-linux-gnu",
    "arm64-darwin" => "aarch64-apple-darwin",
    "x86_64-darwin" => "x86_64-apple-darwin"
  }.freeze
  ALL = TARGETS.keys.freeze
  OLDEST_GLIBC = "2.17"
  OLDEST_MACOS = "11.0"

  def self.darwin?(platform) = platform.end_with?("darwin")
end
