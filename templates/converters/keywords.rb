# frozen_string_literal: true

module Combinum
  module Keywords
    # Points a call such as `each_split(2)` to the keyword that it lacks.
    def self.insist(args, keyword)
      raise ArgumentError, "wrong number of arguments (given #{args.size}, expected 0); use #{keyword}" if args != []
    end

    def self.refuse(keywords)
      keys = keywords.keys
      raise ArgumentError, "unknown keyword#{"s" if keys.size > 1}: #{keys.map(&:inspect).join(", ")}"
    end
  end
end
