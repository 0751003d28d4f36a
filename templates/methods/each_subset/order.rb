# frozen_string_literal: true

require_relative "../../families/ordered_subsets"
