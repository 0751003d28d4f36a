# frozen_string_literal: true

module Combinum
  module CLI
    # A judge's limit on the size of a source file.
    class Limit
      # Judges commonly take 64 KB.
      BUNDLE = 65_535
      # The script is yet to be written.
      TEMPLATE = 60_000
      UNITS = { nil => 1, "K" => 1024, "M" => 1024 * 1024 }.freeze
      FORM = /\A(\d+)(?:([KM])(?:i?B)?)?\z/i

      attr_reader :bytes

      # `text` is what followed `--limit`, if that was given.
      def self.read(text, default:)
        return new(default) unless text

        digits, unit = text.match(FORM)&.captures
        bytes = digits.to_i * UNITS.fetch(unit&.upcase)
        raise Failure, "--limit takes a positive size, such as 524288 or 512K, not #{text.inspect}" if bytes.zero?

        new(bytes)
      end

      def initialize(bytes)
        @bytes = bytes
      end

      # What the user should know of a finished Source, a line for each. `kind` is what to call it.
      def remarks(source, kind)
        size = source.text.bytesize
        lines = []
        if source.compressed
          lines << "the definitions are compressed, since the #{kind} would pass #{bytes} bytes; some contests " \
                   "forbid encoded source, so give --limit if your judge takes more"
        end
        lines << "warning: the #{kind} has #{size} bytes, and the limit is #{bytes}" if size > bytes
        lines
      end
    end
  end
end
