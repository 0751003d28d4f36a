# frozen_string_literal: true

require_relative "../../sums/most_valuable"
