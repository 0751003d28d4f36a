# frozen_string_literal: true

module Combinum
  VERSION = "0.1.0"
end
