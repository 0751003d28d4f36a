# frozen_string_literal: true

desc "Measure against the speed targets; ONLY=text picks rows, PLAIN=1 the templates, RUBYOPT=--yjit the JIT"
task bench: :compile do
  ruby "-Ilib", "bench/run.rb", *ENV.fetch("ONLY", nil), verbose: false
end
