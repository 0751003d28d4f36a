# frozen_string_literal: true

# Caps a test's subprocess at MEGABYTES of address space beyond what Ruby starts with, which
# differs by hundreds of megabytes between versions.
if File.exist?("/proc/self/status")
  start = Integer(File.read("/proc/self/status")[/VmSize:\s*(\d+)/, 1]) << 10
  Process.setrlimit(:AS, start + (Integer(ENV.fetch("MEGABYTES")) << 20))
end
