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

  # Ruby 3.4.2 crashes on `send` to a module's own method once that is refined, but not on one that
  # the module includes.
  module IncludedMethods
    private

    def install
      Enumerable.include(@methods.delete(Enumerable)) if RUBY_VERSION.start_with?("3.4.") && @methods.key?(Enumerable)
      super
    end
  end
  singleton_class.prepend(IncludedMethods)
end
