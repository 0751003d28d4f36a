# frozen_string_literal: true

require_relative "../../converters/from"
require_relative "../../families/chosen_parts"
