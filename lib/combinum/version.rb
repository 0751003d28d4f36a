# frozen_string_literal: true

module Combinum
  VERSION = "0.3.0"
end
