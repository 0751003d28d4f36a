# frozen_string_literal: true

require_relative "choice"
require_relative "measure"
require_relative "../sums/decimals/scaled"
require_relative "../sums/order/best"

module Combinum
  # What `best_subset` is to make the most of: a preference, or else a measure of value.
  class Goal
    PREFERENCES = %i[most fewest max_sum min_sum any].freeze

    def self.read(receiver, maximize: nil, minimize: nil, **options)
      preference = read_preference(**options)
      value = Measure.read(receiver, maximize.nil? ? minimize : maximize)
      if options.size + [maximize, minimize].compact.size > 1
        raise ArgumentError, "give only one of prefer:, maximize: and minimize:"
      end
      return new(preference) if maximize.nil? && minimize.nil?

      new(maximize ? :maximize : :minimize, value)
    end

    def self.read_preference(prefer: :most) = Choice.read(prefer, "prefer:", PREFERENCES)

    attr_reader :kind

    def initialize(kind, value = nil)
      @kind = kind
      @value = value
    end

    # The indices of the best match, or nil. Values are pasted only for a script that names them.
    def best(question, elements)
      case @kind
      when :any then Best.new.any(question)
      when :most then Best.new.by_size(question, 1)
      when :fewest then Best.new.by_size(question, -1)
      when :max_sum then Best.new.by_sum(question, 1)
      when :min_sum then Best.new.by_sum(question, -1)
      else MostValuable.of(question, values(elements))
      end
    end

    private

    def values(elements)
      values = Scaled.new(@value.of(elements)).integers
      @kind == :maximize ? values : values.map(&:-@)
    end
  end
end
