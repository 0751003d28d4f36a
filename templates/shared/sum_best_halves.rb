# frozen_string_literal: true

require_relative "sum_halves"

module Combinum
  # The best match, by meeting in the middle.
  class Sums
    private

    # A subset's cost is its negated gain, above its mask. Costs add up, and the least wins.
    def best_by_tables(gains, valued)
      costs = gains.each_with_index.map { |gain, at| (-gain << gains.size) + (1 << at) }
      tables = halves.map do |half|
        table(half, 0, ->(cost, at) { cost + costs[at] }, ->(_, old, new) { [old, new].min }) { thin(_1) if valued }
      end
      best = pairs(*tables).filter_map { cheapest(_1, _2) }.min
      gains.each_index.select { best[_1] == 1 } if best
    end

    # With one end of the sums open, an entry goes if one further from the other end costs less.
    def thin(layers)
      return if @low > @least && @high < @most

      layers.each do |layer|
        least = INF
        sums = layer.keys.sort!
        (@low > @least ? sums.reverse : sums).each { |sum| layer[sum] < least ? least = layer[sum] : layer.delete(sum) }
      end
    end

    # `leaders` are the partners that no later one beats: a sliding-window minimum.
    def cheapest(outer, inner)
      costs = (sums = inner.keys.sort!).map(&inner)
      leaders = [entered = 0]
      found = []
      sweep(outer.keys.sort!, sums) do |sum, from, to|
        (entered...(entered = to)).each do |at|
          leaders.pop while leaders.last && costs[leaders.last] >= costs[at]
          leaders << at
        end
        leaders.shift while leaders[0] < from
        found << (outer[sum] + costs[leaders[0]])
      end
      found.min
    end

    # For the greatest sum, or the least. Each list is in mask order, so an index is a mask.
    def best_by_lists(lowest)
      lower, upper = [@weights.first(cut = @weights.size / 2), @weights.drop(cut)].map { every_sum(_1) }
      best, uppers = extreme_total(upper.sort, lower.sort, lowest ? -1 : 1)
      return unless best

      high = upper.index { uppers[_1] }
      mask = (high << cut) | lower.index(best - upper[high])
      @weights.each_index.select { mask[_1] == 1 }
    end

    def every_sum(weights) = weights.inject([0]) { |sums, weight| sums.concat(sums.map { _1 + weight }) }

    # The best total, and the sums of `outer` that can make it.
    def extreme_total(outer, inner, sign)
      best = makers = nil
      sweep(outer, inner) do |sum, from, to|
        total = sum + inner[sign > 0 ? to - 1 : from]
        makers = {} if !best || (total - best) * sign > 0
        makers[sum] = best = total if makers.empty? || total == best
      end
      [best, makers]
    end
  end
end
