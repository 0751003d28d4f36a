# frozen_string_literal: true

require_relative "../converters/keywords"
require_relative "../sequence/family"
require_relative "../families/partitions"

module Combinum
  add Integer do
    def each_partition(*args, **options, &)
      Keywords.insist(args, "parts:")
      Family.run(Partitions, self, :each_partition, **options, &)
    end
  end
end
