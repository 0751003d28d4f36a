# frozen_string_literal: true

require_relative "../../families/sum_subsets/jumps"
