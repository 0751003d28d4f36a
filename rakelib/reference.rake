# frozen_string_literal: true

require_relative "reference"

desc "Write rdoc/combinum.rb from the comments in sig/"
task(:reference) { File.write(Reference::PATH, Reference.source) }
