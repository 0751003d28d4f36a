# frozen_string_literal: true

require_relative "../../families/set_partitions/jumps"
