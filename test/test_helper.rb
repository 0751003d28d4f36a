# frozen_string_literal: true

require "minitest/autorun"
require "set"
require "tmpdir"

# PLAIN=1 runs the same tests on the plain-Ruby templates, and PLAIN=pasted on their minified text.
PLAIN = ENV.key?("PLAIN")
if ENV["PLAIN"] == "pasted"
  TOPLEVEL_BINDING.eval(IO.popen([RbConfig.ruby, File.expand_path("../exe/combinum", __dir__), "template"], &:read))
else
  require PLAIN ? File.expand_path("../templates/combinum", __dir__) : "combinum"
end

require_relative "support/brute"
require_relative "support/laws"
require_relative "support/processes"
require_relative "support/stress" if ENV["GC_STRESS"] == "1"

module Minitest
  # Helpers for every test.
  class Test
    include Laws
    include Processes

    # Asserts equality by `eql?`, nil included.
    def assert_eql(expected, actual, context = nil)
      assert expected.eql?(actual), -> { "#{context}: expected #{expected.inspect}, got #{actual.inspect}" }
    end

    def assert_raises_matching(error_class, pattern, &)
      assert_match pattern, assert_raises(error_class, &).message
    end
  end
end
