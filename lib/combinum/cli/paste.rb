# frozen_string_literal: true

module Combinum
  module CLI
    # Ruby code, and whether the definitions in it are compressed.
    Source = Struct.new(:text, :compressed) do
      # The same, with the text that the block makes of this one.
      def edited = Source.new(yield(text), compressed)
    end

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
      def source(room:, line_end: "\n")
        size = ->(source) { source.text.gsub("\n", line_end).bytesize }
        written = Source.new("#{heading}module Combinum\n#{shield}#{@body}end\n", false)
        return written if size[written] <= [LONGEST_WITH_COMMENTS, room].min

        code = written.text.gsub(COMMENT, "")
        bare = Source.new(heading + code, false)
        size[bare] <= room ? bare : [bare, Source.new(heading + packed(code), true)].min_by(&size)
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

      # No String in the templates spans lines, so their indentation can go.
      def packed(code)
        require "zlib"
        text = code.gsub(/^ +/, "")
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
