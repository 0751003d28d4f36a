# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/set_partitions"

module Combinum
  add Enumerable do
    def each_set_partition(**options, &) = Family.run(SetPartitions, self, :each_set_partition, **options, &)
  end
end
