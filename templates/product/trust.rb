# frozen_string_literal: true

require_relative "../converters/endless"

module Combinum
  # What can be known of a product's source without walking it.
  module Trust
    # For each class, a method that was defined in the same place as its own `each`.
    BESIDE_EACH = { "Hash" => :compare_by_identity?, "Range" => :exclude_end?, "Set" => :proper_superset?,
                    "Combinum::Sequence" => :shard }.freeze

    # How many leading values show that a wrapped `each` gives what the class's own does.
    COMPARED = 256

    # Whether it gives the same values each time, and asking has no other effect.
    def self.steady?(source)
      beside = BESIDE_EACH[source.class.name]
      return false unless beside && source.respond_to?(beside) && file_of(source.method(:each_entry)).nil?

      home = file_of(source.method(beside))
      outermost = source.method(:each)
      own = outermost
      own = own.super_method until own.nil? || file_of(own) == home
      own.equal?(outermost) || (own && walk_alike?(outermost, own))
    end

    # Whether walking it runs none of the user's code, so that it can't fill another source.
    def self.plain?(source)
      case source.class.name
      when "Array" then source.singleton_methods.empty?
      when "Combinum::Product" then source.singleton_methods.empty? && source.__send__(:sources).all? { plain?(_1) }
      else steady?(source)
      end
    end

    # This proves nothing: a collection that loads on its first `each` says so too.
    def self.says_empty?(source) = !steady?(source) && claimed_size(source).eql?(0)

    # Nil if it has no `size`, or that fails. Another thread's exception must not pass for such a failure, so it waits
    # until `size` is over. A Timeout::Error can't wait: before Ruby 3.3, that would put off every plain timeout.
    def self.claimed_size(source)
      timeouts = defined?(::Timeout::Error) ? [::Timeout::Error] : []
      timings = { StandardError => :never, NotImplementedError => :never, **timeouts.to_h { [_1, :immediate] } }
      Thread.handle_interrupt(timings) do
        size, failure = ask_size(source)
        # A `size` that times out by itself does so again, but a deadline comes once.
        raise failure if timeouts.any? { failure.is_a?(_1) && !ask_size(source).last.is_a?(_1) }

        size
      end
    end

    # The size, and how asking for it failed.
    def self.ask_size(source)
      [(source.size if source.respond_to?(:size)), nil]
    rescue StandardError, NotImplementedError => e
      [nil, e]
    end

    # Whether it is a finite Range of Integers, whose `size` is right. A duration says that it `is_a?(Integer)`.
    def self.counted?(range) = ([range.begin, range.end] in [Integer, Numeric]) && !Endless.source?(range)

    # Nil for a method that is built in.
    def self.file_of(method) = method.source_location&.first

    # Whether a wrapper only passes the call on, as ActiveSupport's around Range#each does. The values of a
    # Range need have no `==`, and Ruby can't walk every Range that a wrapper can.
    def self.walk_alike?(wrapper, own)
      (own.to_enum(:call).first(COMPARED) <=> wrapper.to_enum(:call).first(COMPARED)) == 0
    rescue TypeError
      false
    end
  end
end
