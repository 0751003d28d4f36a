# frozen_string_literal: true

require_relative "../converters/keywords"
require_relative "../sequence/family"
require_relative "../families/splits"

module Combinum
  add Enumerable do
    def each_split(*args, **options, &)
      Keywords.insist(args, "parts:")
      Family.run(Splits, self, :each_split, **options, &)
    end
  end
end
