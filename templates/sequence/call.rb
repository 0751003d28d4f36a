# frozen_string_literal: true

module Combinum
  # The call that made a Sequence, for `inspect`.
  Call = Struct.new(:receiver, :name, :args, :options) do
    def to_s
      shown = args.map(&:inspect) + options.map { |key, value| "#{key}: #{value.inspect}" }
      list = "(#{shown.join(", ")})" unless shown.empty?
      "#{receiver.inspect}:#{name}#{list}"
    end
  end
end
