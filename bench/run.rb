# frozen_string_literal: true

# Ruby's own, taken before the gem can supply one.
RUBYS_PRODUCT = Enumerator.respond_to?(:product)
JIT = defined?(RubyVM::YJIT) && RubyVM::YJIT.enabled?

# PLAIN=1 measures the plain-Ruby templates in place of the gem.
PLAIN = ENV.key?("PLAIN")
require PLAIN ? File.expand_path("../templates/combinum", __dir__) : "combinum"
require_relative "harness"
require_relative "peers"

puts RUBY_DESCRIPTION, "Best of #{Harness::ROUNDS} interleaved runs. The ratio is the peer's time over ours.", ""
puts "#{"work".ljust(52)}         ours         peer    ratio  target"
%w[ratios short_calls sums searches sweep advice].each { require_relative _1 }
(PLAIN ? %w[jumps] : %w[search_depths knapsacks recipes growth interrupts]).each { require_relative _1 }
