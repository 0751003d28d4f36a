# frozen_string_literal: true

require_relative "../topics"

Combinum.send(:install_overrides)
