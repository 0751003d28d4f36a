# frozen_string_literal: true

require_relative "native"

module Combinum
  # The gem's methods for one file: `using Combinum::Refinements`.
  #
  # Integer#[] is left alone, since refining it slows every `n[i]` in the process.
  module Refinements
    Native::EXTENSIONS.each { |target, methods| refine(target) { Native.copy(methods, self) } }

    refine Array do
      # A global method of Array's own would otherwise win over the refinement of Enumerable.
      Native.copy(Native::EnumerableMethods, self)
      Native.copy(Native::RefinedArrayMethods, self)
    end

    refine(Enumerator.singleton_class) { Native.copy(Native::EnumeratorClassMethods, self) }
  end
end
