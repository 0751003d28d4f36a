# frozen_string_literal: true

Dir.glob("methods/**/*.rb", base: "#{__dir__}/..").each { require_relative "../#{_1}" }
require_relative "../shared/refinements"
