# frozen_string_literal: true

require_relative "conda"

# Every minor version of Ruby that the gemspec admits, and the release of it that is taken from conda-forge.
module Rubies
  RELEASES = { "3.1" => "3.1.2", "3.2" => "3.2.2", "3.3" => "3.3.6", "3.4" => "3.4.8", "4.0" => "4.0.6" }.freeze
  ALL = RELEASES.keys.freeze
  # Debian 12 and 13 have these, on which bin/test and bin/test-trixie run.
  DEBIANS = %w[3.1 3.3].freeze

  module_function

  def prefix(minor)
    release = RELEASES.fetch(minor) { abort "No such Ruby: #{minor}. There are #{ALL.join(", ")}." }
    Conda.prefix("ruby-#{minor}", "ruby=#{release}")
  end

  def executable(minor) = "#{prefix(minor)}/bin/ruby"
end
