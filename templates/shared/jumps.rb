# frozen_string_literal: true

require_relative "finding"
require_relative "sequence"

module Combinum
  # What makes a family's Enumerator a Sequence. An item is known by its path, a list of choices.
  # A family has `count`, `walk(path)` and `encode(item)`, which may give anything for a stranger.
  # Its `trace` builds a path: it offers runs of options that each lead to equally many items, and
  # the block answers with an index among them, or nil. Or it has `seek` and `locate` of its own.
  module Jumps
    include Finding

    def sequence(receiver, name, args, options)
      Sequence.new(self, [receiver.instance_of?(Array) ? receiver.dup : receiver, name, args, options])
    end

    # How many items `next` may make before they are asked for.
    def lookahead = 32
    def list_size = count

    def rank(item)
      path = encode(item)
      at = locate(path) if path && count > 0
      walk(seek(at)) { return (at if _1.eql?(item)) } if at&.between?(0, count - 1)
    end

    def seek(at, *args)
      trace(*args) do |each, options|
        skipped = each * options.size
        index, at = at < skipped ? at.divmod(each) : [nil, at - skipped]
        index
      end
    end

    private

    def locate(path, *args)
      at = depth = 0
      found = trace(*args) do |each, options|
        index = options.index(path[depth]) if each > 0
        at += each * (index || options.size)
        depth += 1 if index
        index
      end
      at if found
    end

    def nested?(item) = item.is_a?(Array) && item.all?(Array)

    def positions(list)
      list.each_with_index.to_h.tap { raise ArgumentError, "rank needs distinct elements" if _1.size < list.size }
    end
  end
end
