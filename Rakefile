# frozen_string_literal: true

abort "combinum needs Ruby 3.1 or later, and this is #{RUBY_VERSION}." if RUBY_VERSION.to_f < 3.1

# The tasks are in rakelib/, by topic.
task default: :test
