# frozen_string_literal: true

require_relative "enumerator"
require_relative "../../product/supplied"
