# frozen_string_literal: true

require_relative "../product"
require_relative "../../product/product"
