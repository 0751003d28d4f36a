# frozen_string_literal: true

require_relative "../../families/subsets/jumps"
