# frozen_string_literal: true

require_relative "../converters/keywords"
require_relative "../sequence/family"
require_relative "../families/compositions"

module Combinum
  add Integer do
    def each_composition(*args, **options, &)
      Keywords.insist(args, "parts:")
      Family.run(Compositions, self, :each_composition, **options, &)
    end
  end
end
