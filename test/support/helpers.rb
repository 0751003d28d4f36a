# frozen_string_literal: true

require "minitest/autorun"
require "tmpdir"
require_relative "processes"

module Minitest
  # Helpers for every test. They don't load the gem, so they also serve before it is built.
  class Test
    include Processes

    # Asserts equality by `eql?`, nil included.
    def assert_eql(expected, actual, context = nil)
      assert expected.eql?(actual), -> { "#{context}: expected #{expected.inspect}, got #{actual.inspect}" }
    end

    def assert_raises_matching(error_class, pattern, &)
      assert_match pattern, assert_raises(error_class, &).message
    end

    def skip_without_gem(name)
      skip "this Ruby lacks the gem #{name}" if Gem::Specification.find_all_by_name(name).empty?
    end
  end
end
