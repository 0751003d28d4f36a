# frozen_string_literal: true

require_relative "build/makefile"
require_relative "build/tools"

CombinumBuild::Tools.check
CombinumBuild::Makefile.write
