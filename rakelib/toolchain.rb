# frozen_string_literal: true

# The tools that built a library, as far as its notices need them.
class Toolchain
  # The licence files of what a linker adds, by the name of each part.
  attr_reader :linker_licences

  # This machine's own. What its linker adds belongs to the system, and asks for no notice.
  def self.local(env = ENV)
    cargo = env.fetch("CARGO", "cargo")
    beside_cargo = File.join(File.dirname(cargo), "rustc")
    new(cargo:, rustc: env.fetch("RUSTC") { File.executable?(beside_cargo) ? beside_cargo : "rustc" })
  end

  def initialize(cargo:, rustc:, target: nil, linker_licences: {})
    @cargo = cargo
    @rustc = rustc
    @target = target
    @linker_licences = linker_licences
  end

  def target = @target || output_of(@rustc, "-vV")[/^host: (.*)/, 1]
  def release = output_of(@rustc, "-vV")[/^release: (.*)/, 1]
  def sysroot = output_of(@rustc, "--print", "sysroot").chomp
  def cargo(*arguments) = output_of(@cargo, *arguments)

  private

  def output_of(*command)
    output = IO.popen({ "RUSTC" => @rustc }, command, encoding: "UTF-8", &:read)
    Process.last_status.success? ? output : abort("#{command.first(2).join(" ")} failed.")
  rescue Errno::ENOENT
    abort "The notices need #{command.first}: put it on the PATH, or name it in CARGO or RUSTC."
  end
end
