# frozen_string_literal: true

require_relative "../sequence/family"
require_relative "../families/partitions"

module Combinum
  add Integer do
    def each_partition(**options, &) = Family.run(Partitions, self, :each_partition, **options, &)
  end
end
