# frozen_string_literal: true

require_relative "combinum/native"

# Exhaustive search and bit work at native speed. This file adds the methods to Ruby's classes.
module Combinum
  # A refinement slows the global method of the same name, so this loads only when asked for.
  autoload :Refinements, "#{__dir__}/combinum/refinements.rb" unless const_defined?(:Refinements, false)

  Native::EXTENSIONS.each { |target, methods| Native.supply(methods, target) }
  require_relative "combinum/enumerator_product" if RUBY_VERSION.start_with?("3.1.")
end
