# frozen_string_literal: true

require_relative "../converters/keywords"
require_relative "../sequence/family"
require_relative "../families/set_partitions"

module Combinum
  add Enumerable do
    def each_set_partition(*args, **options, &)
      Keywords.insist(args, "parts:")
      Family.run(SetPartitions, self, :each_set_partition, **options, &)
    end
  end
end
