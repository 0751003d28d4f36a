# frozen_string_literal: true

require_relative "../shared/install"
require_relative "../shared/sums"

module Combinum
  add Enumerable do
    def subset_sums(&) = Sums.all(Sums.weigh(Elements.of(self).tap { Check.size(1 << _1.size) }, &))
  end
end
