# frozen_string_literal: true

require_relative "../shared/family"
require_relative "../shared/elements"
require_relative "../shared/compositions"

module Combinum
  class Splits
    def initialize(source, parts: nil)
      parts = Limits.read(parts, "parts:")
      @list = Elements.of(source)
      @lengths = Compositions.new(@list.size, parts, 1)
    end

    def walk(path = nil)
      list = @list
      @lengths.walk(path) do |lengths|
        stop = 0
        yield lengths.map! { |length| list[(stop += length) - length, length] }
      end
    end
  end

  add Enumerable do
    def each_split(**options, &) = Family.run(Splits, self, :each_split, **options, &)
  end
end
