# frozen_string_literal: true

module Combinum
  module CLI
    # The text of some units, as it goes into a script: as written, then without comments if it is
    # long, and packed only if it is too long even so.
    class Paste
      LONGEST_WITH_COMMENTS = 5000
      COMMENT = /^ *#.*\n| # rubocop:.*/
      KERNEL_METHODS = (Kernel.instance_methods + Kernel.private_instance_methods).map(&:to_s).freeze

      # `defined` are the names that the script may define methods under, or nil if any.
      def initialize(body, defined:)
        @body = body
        @defined = defined
      end

      # `room` is how many bytes the file has left for it.
      def text(room:, line_end: "\n")
        written = "#{heading}module Combinum\n#{shield}#{@body}end\n"
        size = ->(text) { text.gsub("\n", line_end).bytesize }
        return written if size[written] <= [LONGEST_WITH_COMMENTS, room].min

        code = written.gsub(COMMENT, "")
        bare = heading + code
        size[bare] <= room ? bare : [bare, heading + packed(code)].min_by(&size)
      end

      private

      def heading = "# combinum #{VERSION} in plain Ruby (MIT licence)\n"

      # A top-level `def` goes into Object, ahead of Kernel. A refinement puts Kernel's own method back,
      # for the definitions alone. It slows that method everywhere, so it covers no more than it must.
      def shield
        names = (@body.gsub(COMMENT, "").scan(/(?<![@$\w])[A-Za-z_]\w*[?!]?/) | ["send"]) & KERNEL_METHODS
        # Ruby warns of any `respond_to?` in Object, so that one waits for a script that has its own.
        names = @defined ? names & @defined : names - ["respond_to?"]
        return "" if names.empty?

        <<~RUBY.gsub(/^(?=.)/, "  ")
          # The script's own methods of these names are not meant here.
          shielded = %i[#{names.sort.join(" ")}]
          using(Module.new { refine(Object) { shielded.each { define_method(_1, Kernel.instance_method(_1)) } } })
          singleton_class.alias_method(:send, :__send__)

        RUBY
      end

      def packed(text)
        require "zlib"
        <<~RUBY
          # To keep the file short, the definitions are deflated with Zlib and written in Base64.
          require "zlib"
          eval(Zlib::Inflate.inflate(<<BASE64.unpack1("m")).force_encoding("UTF-8"), binding, "combinum")
          #{[Zlib::Deflate.deflate(text, Zlib::BEST_COMPRESSION)].pack("m").chomp}
          BASE64
        RUBY
      end
    end
  end
end
