# frozen_string_literal: true

require_relative "jumps"
require_relative "../../shared/odometer_search"
