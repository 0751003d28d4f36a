# frozen_string_literal: true

require_relative "../loading/install"

module Combinum
  # A family has `read`, which checks a method's arguments, and `walk`, which yields the items. Where
  # its `jumps` are pasted too, it is a Sequence.
  module Family
    def self.run(kind, receiver, name, *args, **options, &block)
      family = kind.read(receiver, *args, **options)
      if block
        family.walk(&block)
        receiver
      elsif family.respond_to?(:jumps)
        family.jumps.sequence(receiver, name, args, options)
      else
        family.to_enum(:walk)
      end
    end
  end
end
