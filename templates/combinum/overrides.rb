# frozen_string_literal: true

require_relative "refinements"
require_relative "../loading/overrides"

Combinum.send(:install_overrides)
