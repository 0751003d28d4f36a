# frozen_string_literal: true

Dir.glob("methods/**/*.rb", base: "#{__dir__}/..").each { |unit| require_relative "../#{unit}" }
require_relative "../loading/refinements"
