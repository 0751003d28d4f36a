# frozen_string_literal: true

require_relative "../each_subset/sum.jumps"
