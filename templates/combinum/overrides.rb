# frozen_string_literal: true

require_relative "refinements"
require_relative "../shared/overrides"

Combinum.send(:install_overrides)
