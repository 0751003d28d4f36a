# frozen_string_literal: true

require "digest"

# Reads a 64-bit Mach-O file, the format of a macOS library.
class MachO
  MAGIC = 0xFEEDFACF
  PROCESSORS = { 0x0100000C => "arm64", 0x01000007 => "x86_64" }.freeze
  SYMBOL_TABLE = 0x2
  LOAD_LIBRARY = 0xC
  CODE_SIGNATURE = 0x1D
  BUILD_VERSION = 0x32
  CODE_DIRECTORY = 0xFADE0C02

  def initialize(path)
    @bytes = File.binread(path)
    magic, @processor, _, _, count = words(0, 5)
    raise "#{path} is not 64-bit Mach-O" unless magic == MAGIC

    @commands = Enumerator.produce(32) { _1 + words(_1, 2).last }.first(count).group_by { words(_1, 1).first }
  end

  def processor = PROCESSORS[@processor]
  def string_table_offset = words(@commands.fetch(SYMBOL_TABLE).first, 5).last
  def oldest_macos = words(@commands.fetch(BUILD_VERSION).first, 4).last.then { "#{_1 >> 16}.#{_1 >> 8 & 255}" }
  def libraries = @commands.fetch(LOAD_LIBRARY).map { text(_1 + words(_1, 3).last) }
  def exported = symbols(0x0F)
  def undefined = symbols(0x01)

  # Whether a signature is there, with the right SHA-256 of every page before it.
  def signed?
    command = @commands[CODE_SIGNATURE]&.first or return false
    signature = words(command, 3).last
    directory = signature + @bytes.unpack1("N", offset: signature + 16)
    magic, _, _, _, hashes, _, _, pages, limit, _, _, _, page_bits = @bytes.unpack("N9C4", offset: directory)
    signed = @bytes[0, limit]
    actual = (0...limit).step(1 << page_bits).map { Digest::SHA256.digest(signed[_1, 1 << page_bits]) }
    magic == CODE_DIRECTORY && limit == signature && actual.join == @bytes[directory + hashes, 32 * pages]
  end

  private

  def words(offset, count) = @bytes.unpack("V#{count}", offset:)
  def text(offset) = @bytes.unpack1("Z*", offset:)

  def symbols(wanted_type)
    _, _, table, count = words(@commands.fetch(SYMBOL_TABLE).first, 4)
    entries = Array.new(count) { @bytes.unpack("VC", offset: table + (16 * _1)) }
    entries.filter_map { |name, type| text(string_table_offset + name) if type == wanted_type }
  end
end
