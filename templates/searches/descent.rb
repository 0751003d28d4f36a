# frozen_string_literal: true

module Combinum
  # Walks a tree with a state for each depth.
  #
  # A tree has a `root` node. `choice_after(node, before)` gives a node's choices in turn, `child` and
  # `entry` say where one leads and what it adds, and `item?` says whether a node ends an item.
  #
  # Each choice becomes an edge, whose links are made when first needed and kept while there is room,
  # so equal nodes are worked out only once. Edges are Arrays, since a Struct's readers would be calls.
  # A link is nil until it is known, and false where there is no such edge.
  class Descent
    ENTRY = 0
    ENDS_ITEM = 1
    BELOW = 2
    BESIDE = 3
    NODE = 4
    CHOICE = 5
    CHILD = 6

    def initialize(tree)
      @tree = tree
      @first_edges = {}
      @room = 2**19
    end

    # Yields each item's last state. `step` gives the next state, or nil or false to cut a branch.
    def run(state, step, &)
      yield state if @tree.item?(@tree.root)
      descend(edge_after(@tree.root, nil), [state], step, &)
    end

    private

    # It is one loop, so that depth needs no stack, and a step makes no call but the user's.
    def descend(edge, states, step) # rubocop:disable Metrics
      path = []
      depth = 0
      while edge
        state = step.call(states[depth], edge[ENTRY], depth)
        if state
          yield state if edge[ENDS_ITEM]
          below = edge[BELOW]
          below = link_below(edge) if below.nil?
          if below
            path[depth] = edge
            depth += 1
            states[depth] = state
            edge = below
            next
          end
        end
        beside = edge[BESIDE]
        beside = link_beside(edge) if beside.nil?
        until beside || depth == 0
          depth -= 1
          beside = path[depth][BESIDE]
          beside = link_beside(path[depth]) if beside.nil?
        end
        edge = beside
      end
    end

    def link_below(edge)
      below = @first_edges.fetch(edge[CHILD]) { edge_after(edge[CHILD], nil) }
      if @room > 0
        @first_edges[edge[CHILD]] = below
        edge[BELOW] = below
      end
      below
    end

    def link_beside(edge)
      beside = edge_after(edge[NODE], edge[CHOICE])
      edge[BESIDE] = beside if @room > 0
      beside
    end

    def edge_after(node, before)
      choice = @tree.choice_after(node, before)
      return false unless choice

      child = @tree.child(node, choice)
      @room -= 1
      [@tree.entry(node, choice), @tree.item?(child), nil, nil, node, choice, child]
    end
  end
end
