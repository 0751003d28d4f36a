# frozen_string_literal: true

require_relative "install"
require_relative "../bits/wide_slice"

module Combinum
  class << self
    private

    def install_overrides
      install
      Integer.prepend(Module.new { def [](*bounds) = WideSlice.of(self, *bounds) || super })
      Enumerator.singleton_class.prepend(@additions[Enumerator.singleton_class])
      true
    end
  end
end
