# frozen_string_literal: true

# Which licences may be linked into a gem that is under MIT: those that ask only for their notice.
module Licences
  ALLOWED = ["MIT", "Apache-2.0", "Apache-2.0 WITH LLVM-exception", "BSD-2-Clause", "BSD-3-Clause", "ISC", "Zlib",
             "Unicode-3.0"].freeze
  INNERMOST_GROUP = /\(([^()]*)\)/

  module_function

  # Whether an SPDX expression can be met with the allowed licences alone. Old crates write a slash for OR.
  def allow?(expression)
    group = expression.match(INNERMOST_GROUP)
    return allow?("#{group.pre_match}#{allow?(group[1]) ? "MIT" : "refused"}#{group.post_match}") if group

    expression.split(" OR ").any? do |choice|
      choice.split(" AND ").all? { |names| names.split("/").map(&:strip).intersect?(ALLOWED) }
    end
  end

  def read(path) = File.read(path, mode: "rt", encoding: "UTF-8").scrub
end
