# frozen_string_literal: true

require_relative "from"
require_relative "../../shared/coin_jumps"
