# frozen_string_literal: true

require_relative "../each_composition"
require_relative "../../shared/composition_jumps"
