# frozen_string_literal: true

require_relative "."
require_relative "../../product/product"
