# frozen_string_literal: true

require_relative "install"
require_relative "wide_slice"

module Combinum
  private_class_method def self.install_overrides
    install
    Integer.prepend(Module.new { def [](*args) = WideSlice.of(self, *args) || super })
    Enumerator.singleton_class.then { _1.prepend(@methods[_1]) }
    true
  end
end
