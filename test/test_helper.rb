# frozen_string_literal: true

require "set"
require_relative "support/helpers"

# ACTIVE_SUPPORT=1 runs the tests beside all of its changes to Ruby's classes, as in a Rails application.
ACTIVE_SUPPORT = ENV.key?("ACTIVE_SUPPORT")
%w[active_support active_support/all].each { require _1 } if ACTIVE_SUPPORT

# PLAIN=1 runs the same tests on the plain-Ruby templates.
PLAIN = ENV.key?("PLAIN")
require PLAIN ? File.expand_path("../templates/combinum", __dir__) : "combinum"

require_relative "support/brute"
require_relative "support/laws"
require_relative "support/stress" if ENV["GC_STRESS"] == "1"

Minitest::Test.include(Laws)
