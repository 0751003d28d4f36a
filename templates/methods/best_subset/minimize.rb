# frozen_string_literal: true

require_relative "../../sums/planning/most_valuable"
