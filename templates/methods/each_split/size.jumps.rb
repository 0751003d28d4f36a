# frozen_string_literal: true

require_relative "size"
require_relative "../../shared/coin_jumps"
