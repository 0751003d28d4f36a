# frozen_string_literal: true

module Combinum
  VERSION = "0.2.0"
end
