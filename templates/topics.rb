# frozen_string_literal: true

# Every topic, in the order in which they are pasted. Within a topic, each statement of
# `module Combinum` is pasted only if a script needs a name that it defines.
require_relative "arguments"
require_relative "families"
require_relative "sequences"
require_relative "subsets"
require_relative "partitions"
require_relative "products"
require_relative "groupings"
require_relative "arrangements"
require_relative "sums"
require_relative "bits"
require_relative "loading"
