# frozen_string_literal: true

require_relative "../product"
require_relative "../../loading/install"

module Combinum
  add Enumerator.singleton_class do
    def product(*sources, **keywords, &) = Combinum.product(*sources, **keywords, &)
  end
end
