# frozen_string_literal: true

module Combinum
  # Walks a tree: `top` is its root node, `choice_after(node, before)` gives a node's choices in turn,
  # `child` and `entry` say where one leads and what it adds, and `whole?` whether a node is an item.
  #
  # An edge is [entry, whole, first edge below, next edge, node, choice, child]. Its links are made when
  # they are first needed, and kept while there is room, so equal nodes are worked out only once.
  class Search
    def initialize(tree)
      @tree = tree
      @firsts = {}
      @room = 2**19
    end

    # Yields each item's last state. Edges are Arrays, since a Struct's readers would be calls.
    def run(state, step, &)
      yield state if @tree.whole?(@tree.top)
      descend(edge(@tree.top, nil), [state], [], step, &)
    end

    private

    def descend(edge, states, above, step)
      depth = 0
      while edge
        if (state = step.call(states[depth], edge[0], depth))
          yield state if edge[1]
          if (first = edge[2] || (edge[2].nil? && below(edge)))
            above[depth] = edge
            states[depth += 1] = state
            next edge = first
          end
        end
        edge = above[depth -= 1] until (after = edge[3] || (edge[3].nil? && beside(edge))) || depth == 0
        edge = after
      end
    end

    def below(edge)
      first = @firsts.fetch(edge[6]) { edge(edge[6], nil) }
      @room > 0 ? edge[2] = @firsts[edge[6]] = first : first
    end

    def beside(edge) = edge(edge[4], edge[5]).tap { edge[3] = _1 if @room > 0 }

    def edge(node, before)
      choice = @tree.choice_after(node, before) or return false
      child = @tree.child(node, choice)
      @room -= 1
      [@tree.entry(node, choice), @tree.whole?(child), nil, nil, node, choice, child]
    end
  end
end
