# frozen_string_literal: true

require "fileutils"
require_relative "../../rakelib/conda"

# Debian's Ruby for arm64, unpacked into tmp/tools and run under qemu. The machine's own packages are left alone.
module ArmRuby
  FOLDER = "#{Conda::TOOLS}/arm64-ruby".freeze
  ROOT = "#{FOLDER}/root".freeze
  QEMU = "qemu-execve-aarch64"

  module_function

  def minor = executable[/\d\.\d\z/]

  def command = ["#{Conda.prefix("qemu", "#{QEMU}=10.2.2")}/bin/#{QEMU}", "-L", ROOT, executable]

  def executable
    unpack unless File.exist?("#{FOLDER}/unpacked")
    "#{ROOT}/usr/bin/#{Dir.glob("ruby[0-9].[0-9]", base: "#{ROOT}/usr/bin").first}"
  end

  def unpack
    warn "Unpacking Debian's Ruby for arm64 into tmp/tools"
    FileUtils.rm_rf(FOLDER)
    FileUtils.mkdir_p(%w[lists/partial archives/partial].map { "#{FOLDER}/#{_1}" })
    FileUtils.touch("#{FOLDER}/status")
    apt("update")
    apt("install", "--download-only", "--yes", "--no-install-recommends", "ruby", "ruby-minitest")
    Dir.glob("*.deb", base: "#{FOLDER}/archives") do |package|
      system("dpkg-deb", "--extract", "#{FOLDER}/archives/#{package}", ROOT, exception: true)
    end
    FileUtils.touch("#{FOLDER}/unpacked")
  end

  def apt(*arguments)
    settings = { "APT::Architecture" => "arm64", "APT::Architectures" => "arm64", "APT::Sandbox::User" => "root",
                 "Dir::State" => FOLDER, "Dir::State::status" => "#{FOLDER}/status", "Dir::Cache" => FOLDER }
    system("apt-get", "-qq", *settings.flat_map { ["-o", _1.join("=")] }, *arguments, out: :err, exception: true)
  end
end
