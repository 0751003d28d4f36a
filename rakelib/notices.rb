# frozen_string_literal: true

require_relative "linked_crates"
require_relative "toolchain_notices"

# The file of other people's licences that a precompiled gem carries.
module Notices
  NAME = "THIRD-PARTY-NOTICES.txt"
  OPENING = <<~TEXT
    The libraries under lib/combinum/ are linked from combinum's own code, whose licence is in LICENSE,
    and from the works below. A toolchain's notices also cover parts of it that were not linked.
  TEXT
  RULE = ("=" * 100).freeze

  module_function

  # `toolchains` are those that built the gem's libraries. The text has nothing of this machine or this hour.
  def text(toolchains)
    notices = toolchains.flat_map { [*LinkedCrates.new(_1).notices, *ToolchainNotices.new(_1).notices] }
    sections = notices.uniq.map { |title, body| "#{RULE}\n#{title}\n#{RULE}\n\n#{body.rstrip}\n" }
    [OPENING, *sections].join("\n")
  end
end
