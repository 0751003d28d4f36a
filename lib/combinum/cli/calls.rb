# frozen_string_literal: true

module Combinum
  module CLI
    # The method calls in a script's syntax tree, with what each one's result is used for.
    class Calls
      # `options` are the keywords given, or nil if they can't be told. `block` is :literal, :unsure
      # for `&object`, or nil. `use` is the Call that takes the result as its receiver, :ignored or :kept.
      Call = Struct.new(:name, :arguments, :options, :block, :use)
      # These ignore the value of their block.
      LOOPS = %w[times upto downto].freeze
      # Where each kind of node has a body. Its value is the node's own, but for a loop's.
      BODIES = { if: [2, 3], elsif: [2, 3], unless: [2, 3], else: [1], if_mod: [2], unless_mod: [2], paren: [1],
                 begin: [1], bodystmt: [1], brace_block: [2], do_block: [2] }.freeze
      LOOP_BODIES = { program: 1, while: 2, until: 2, while_mod: 2, until_mod: 2, for: 3 }.freeze

      # Without a tree, no call is known.
      def initialize(tree)
        @found = {}
        @waiting = [[tree, :kept]]
        visit(*@waiting.pop) until @waiting.empty?
      end

      # The call whose name stands at this line and column.
      def at(place) = @found[place]

      private

      def visit(node, use)
        return unless node.is_a?(Array) && !visit_call(node, use)

        type = node.first if node.first.is_a?(Symbol)
        node.each_with_index do |part, index|
          next visit_body(part, :ignored) if LOOP_BODIES[type] == index
          next visit_body(part, use) if BODIES[type]&.include?(index)

          @waiting << [part, type == :for && index == 2 ? Call.new("each", [], [], :literal, use) : :kept]
        end
      end

      def visit_body(body, use)
        *earlier, last = body.is_a?(Array) && body.first.is_a?(Array) ? body : [body]
        earlier.each { @waiting << [_1, :ignored] }
        @waiting << [last, use]
      end

      def visit_call(node, use)
        node, block = node.drop(1) if node.first == :method_add_block
        node, arguments = node.drop(1) if node.first == :method_add_arg
        type, receiver, _, name, spaced = node
        return unless %i[call command_call].include?(type) && name.is_a?(Array)

        call = @found[name.last] = Call.new(name[1], *read(arguments || spaced, block), use)
        @waiting << [receiver, call] << [arguments || spaced, :kept]
        @waiting << [block, LOOPS.include?(call.name) ? :ignored : :kept]
      end

      def read(node, block)
        node = node[1] if node&.first == :arg_paren
        _, list, passed = node&.first == :args_add_block ? node : [nil, node || [], false]
        # Ripper gives false for no `&`, and nil for a bare one.
        kind = passed&.first == :symbol_literal ? :literal : :unsure unless passed == false
        [list, options(list), block ? :literal : kind]
      end

      def options(list)
        return unless list.all?(Array)

        pairs = list.last&.first == :bare_assoc_hash ? list.last[1] : []
        pairs.map { |type, (kind, label)| type == :assoc_new && kind == :@label ? label.chop : (break nil) }
      end
    end
  end
end
