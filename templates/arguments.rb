# frozen_string_literal: true

# What every topic uses: a list of the methods to add, and checks on arguments.
module Combinum
  # Notes the block's methods for `target`. They take effect through `install` or the refinements.
  private_class_method def self.add(target, global: true, &block)
    (@added ||= []) << [target, Module.new(&block), global]
  end

  INF = Float::INFINITY

  module Check
    module_function

    def size(count) = count > 2**27 ? raise(RangeError, "that needs over 2**27 entries") : count
    def bits(count) = count > 2**31 ? raise(RangeError, "that needs over 2**31 bits") : count
    def natural(n, name = "the receiver") = n < 0 ? raise(ArgumentError, "#{name} must be 0 or more") : n
    def index(value, name = "index") = Integer.try_convert(value) || raise(TypeError, "#{name} must be an Integer")
    def integer(value, name) = value.is_a?(Integer) ? value : index((value unless value.is_a?(Numeric)), name)
  end

  module Read
    module_function

    def choice(value, name, choices)
      return value if choices.include?(value)

      raise value.is_a?(Symbol) ? ArgumentError : TypeError, "#{name} must be one of #{choices}"
    end

    # The lowest and highest allowed Integers, within `least..most`.
    def limits(value, name, least, most)
      low, high = (value.is_a?(Range) ? [value.begin, value.end] : [value, value]).map do |edge|
        open = value.is_a?(Range) && (edge.nil? || (edge.is_a?(Float) && edge.infinite?))
        open ? edge : Check.integer(edge, "#{name} (Integer or a Range)")
      end
      high -= 1 if high && value.is_a?(Range) && value.exclude_end?
      low, high = [low || least, least].max, [high || most, most].min
      low > high ? [1, 0] : [low, high]
    end

    # `size:` or `parts:` as a Range, checked before the receiver is read.
    def counts(value, name = "parts:") = value.nil? ? (0..) : Range.new(*limits(value, name, 0, INF))

    def endless?(source) = source.is_a?(Range) && source.begin && [nil, INF].include?(source.end)

    def list(source, method = :each)
      return source.dup if source.instance_of?(Array)

      Check.size(INF) if endless?(source)
      Check.size(source.size) if source.is_a?(Range) && source.begin.is_a?(Integer)
      all = []
      source.__send__(method) { |*values| Check.size((all << (values.size > 1 ? values : values[0])).size) }
      all
    end
  end
end
