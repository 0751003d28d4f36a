# frozen_string_literal: true

require_relative "install"

module Combinum
  # This unit comes after all that add methods.
  module Refinements
    Combinum.instance_variable_get(:@additions).each do |target, added|
      # A global method of Array's own would otherwise win over the refinement of Enumerable.
      targets = target == Enumerable ? [Enumerable, Array] : [target]
      targets.each do |refined|
        refine(refined) do
          added.instance_methods.each { |name| define_method(name, added.instance_method(name)) }
        end
      end
    end
  end

  # Ruby 3.4.2 crashes on `send` to a module's own method once that is refined, but not on one that
  # the module includes.
  module IncludedMethods
    private

    def install
      if RUBY_VERSION.start_with?("3.4.") && @additions.key?(Enumerable)
        Enumerable.include(@additions.delete(Enumerable))
      end
      super
    end

    def install_refinements = true
  end
  singleton_class.prepend(IncludedMethods)
end
