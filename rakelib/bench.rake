# frozen_string_literal: true

desc "Measure against the speed targets; ONLY=text picks rows, RUBYOPT=--yjit turns the JIT on"
task bench: :compile do
  ruby "-Ilib", "bench/run.rb", *ENV.fetch("ONLY", nil), verbose: false
end
