# frozen_string_literal: true

require_relative "../budget"
require_relative "../model/question"

module Combinum
  # The reachable totals as the bits of an Integer, with a row for each size where sizes matter.
  #
  # Bit r says that some steps leave r to go to the top, so a step is a shift to the right, and needs no
  # mask. Only the rows at the start of each block of steps are kept, and the others are made again when
  # the match is read back. It gives the lowest mask.
  class Bitset
    # Rows of up to this many bytes in all are simply kept.
    KEPT_BYTES = 2e7

    def initialize(steps, budget)
      @steps = steps
      @budget = budget
      # The farther a row is from the start, the shorter it is.
      @bytes = ((steps.top.to_f / 8) + 40) * (steps.reach.size + 1) / 2
      @block = @bytes * steps.size <= KEPT_BYTES ? 1 : Integer.sqrt(steps.size) + 1
    end

    def cost
      passes = @block == 1 ? 1 : 2
      work = passes * @steps.size * ((@bytes / 4) + (400 * @steps.reach.size))
      Budget.cost(work, @bytes * ((@steps.size / @block) + @block + 2))
    end

    # The match with the highest sum (1), the lowest (-1), or any sum (0).
    def find(direction)
      @budget.spend(cost)
      @useful_rises = useful_rises
      toward = @steps.toward(direction)
      # For any sum, a step of any length up to the window's width comes free.
      slack = toward == 0 ? @steps.top - @steps.bottom : 0
      checkpoints, used = run({ 0 => ((2 << slack) - 1) << (@steps.top - slack) }, toward)
      room = best_room(checkpoints.last, toward) or return
      @steps.subset(read_back(checkpoints, used, room))
    end

    private

    def take(rows, index)
      length = @steps.lengths[index]
      rise = @steps.rises[index]
      useful = @useful_rises[index]
      rows.each_with_object(rows.select { |size, _| useful.cover?(size) }) do |(size, bits), after|
        next unless length < bits.bit_length && useful.cover?(size + rise)

        moved = bits >> length
        after[size + rise] = rows.key?(size + rise) ? rows[size + rise] | moved : moved
      end
    end

    # After each step, the rises from which the later ones can still reach the goal.
    def useful_rises
      return [0..0] * @steps.size unless @steps.sized?

      ups, downs = [1, -1].map { |sign| Question.running_totals(@steps.rises.reverse.map { _1 == sign ? 1 : 0 }) }
      goal = @steps.goal
      (@steps.size - 1).downto(0).map do |later|
        Limits.cut(@steps.reach, goal.begin - ups[later], goal.end + downs[later])
      end
    end

    # The rows before each block and then the last ones, and how many steps those have. Once the ideal
    # total is made, steps that take an element would only raise the mask.
    def run(rows, toward)
      ideal = toward < 0 ? @steps.top - @steps.bottom : 0
      last_leaving = @steps.leaves.rindex(true) || -1
      checkpoints = []
      used = 0
      until used == @steps.size || (used > last_leaving && reaches?(rows, ideal, 0))
        checkpoints << rows if used % @block == 0
        rows = take(rows, used)
        used += 1
      end
      [checkpoints << rows, used]
    end

    # Whether these rows can finish with this room left, after later steps that rise by so much.
    def reaches?(rows, room, risen) = rows.any? { |size, bits| bits[room] == 1 && @steps.goal.cover?(size + risen) }

    def best_room(rows, toward)
      return 0 if toward == 0 && reaches?(rows, 0, 0)
      return if toward == 0

      bits = @steps.goal.inject(0) { |all, size| all | rows.fetch(size, 0) }
      bits &= (2 << (@steps.top - @steps.bottom)) - 1
      (toward > 0 ? bits & -bits : bits).bit_length - 1 unless bits == 0
    end

    # From the last step down, an element is left out whenever the earlier ones can do without it.
    def read_back(checkpoints, used, room)
      risen = 0
      taken = []
      each_step_backward(checkpoints, used) do |index, rows|
        with = [room + @steps.lengths[index], risen + @steps.rises[index]]
        next unless @steps.leaves[index] ? reaches?(rows, *with) : !reaches?(rows, room, risen)

        room, risen = with
        taken << index
      end
      taken
    end

    # Yields each step with the rows before it.
    def each_step_backward(checkpoints, used)
      checkpoints.pop
      (0...used).each_slice(@block).reverse_each do |block|
        before = block[..-2].each_with_object([checkpoints.pop]) { |index, all| all << take(all.last, index) }
        block.reverse_each { |index| yield index, before.pop }
      end
    end
  end
end
