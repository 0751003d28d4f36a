# frozen_string_literal: true

module CombinumBuild
  # The user's configuration files, as cargo finds them from the current folder.
  module CargoConfig
    # Whether a line that is no comment has this key.
    def self.sets?(key)
      folders = Dir.pwd.split("/").each_with_object([]) { |name, above| above << "#{above.last}#{name}/" }
      homes = [*folders.map { "#{_1}.cargo" }, ENV.fetch("CARGO_HOME") { "#{ENV.fetch("HOME", "")}/.cargo" }]
      homes.product(%w[config config.toml]).map { File.join(_1) }
           .any? { File.file?(_1) && File.binread(_1).match?(/^[^#\n]*\b#{key}\s*=/) }
    end
  end
end
