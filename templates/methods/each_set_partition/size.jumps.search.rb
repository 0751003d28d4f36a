# frozen_string_literal: true

require_relative "../../families/lex_groups/search"
