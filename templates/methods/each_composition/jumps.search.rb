# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/composition_search"
