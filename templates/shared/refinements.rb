# frozen_string_literal: true

require_relative "install"

module Combinum
  # This unit comes after all that add methods.
  module Refinements
    Combinum.instance_variable_get(:@methods).each do |target, added|
      [target, *([Array] if target == Enumerable)].each do |refined|
        refine(refined) { added.instance_methods.each { define_method(_1, added.instance_method(_1)) } }
      end
    end
  end
end
