# frozen_string_literal: true

# The tasks are in rakelib/, by topic.
task default: :test
