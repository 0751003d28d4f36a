# frozen_string_literal: true

require_relative "../../families/chosen_parts/search"
