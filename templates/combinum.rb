# frozen_string_literal: true

# The gem's API in plain Ruby, for online judges. `combinum bundle` pastes from these folders,
# and `ruby -I templates` runs a script on them as they stand.
require_relative "combinum/refinements"

Combinum.send(:install)
