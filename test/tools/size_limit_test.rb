# frozen_string_literal: true

require "test_helper"

# When the command compresses, and what it says of that.
class SizeLimitTest < Minitest::Test
  parallelize_me!

  RUBY = [RbConfig.ruby, "--disable-gems", "-w"].freeze
  USE = "p [3, 4].best_subset(sum: ..3, maximize: :abs)\n"
  KNAPSACK = "require 'combinum'\n#{USE}".freeze
  NOTICE = /\Acombinum: .*compressed.*--limit.*\n/

  # The output of the command, and what it said.
  def combinum(*arguments, script: KNAPSACK)
    out, err, status = capture(*RUBY, "#{ROOT}/exe/combinum", *arguments.map(&:to_s), input: script)
    assert_predicate status, :success?, err
    [out, err]
  end

  def test_by_default_a_bundle_is_compressed_just_past_65_535_bytes
    ["\n", "\r\n"].each do |line_end|
      script = ->(pad) { "require 'combinum'\np [1].count_subsets(sum: 1)\n##{"x" * pad}\n".gsub("\n", line_end) }
      room = 65_535 - combinum("bundle", "-", script: script[0]).first.bytesize
      full, over = [room, room + 1].map { combinum("bundle", "-", script: script[_1]).first }
      assert_equal [65_535, false], [full.bytesize, full.include?("Zlib")]
      assert_equal [true, true], [over.bytesize < 65_535, over.include?("Zlib")]
      [full, over].each { assert_equal "1\n", output_of(*RUBY, input: _1) }
    end
  end

  def test_a_file_is_compressed_just_past_the_limit_with_a_notice
    { %w[bundle -] => "", %w[template best_subset] => USE }.each do |command, use|
      plain, said = combinum(*command, "--limit", "512K")
      assert_equal [false, ""], [plain.include?("Zlib"), said]
      assert_equal [plain, ""], combinum(*command, "--limit", plain.bytesize)
      packed, said = combinum(*command, "--limit", plain.bytesize - 1)
      assert_match(/#{NOTICE}\z/o, said)
      assert_includes packed, "Zlib"
      [plain, packed].each { assert_equal "[3]\n", output_of(*RUBY, input: _1 + use) }
    end
  end

  def test_a_file_that_is_too_long_even_so_is_written_with_a_warning
    [%w[bundle -], %w[template]].product([["2K", 2048], ["010", 10], ["3kib", 3072]]) do |command, (limit, bytes)|
      out, said = combinum(*command, "--limit", limit)
      assert_match(/#{NOTICE}combinum: warning: .* #{out.bytesize} bytes.* #{bytes}\n\z/, said)
    end
  end

  def test_every_definition_fits_the_default_with_room_for_a_script
    out, said = combinum("bundle", "-", "--all")
    assert_match(/#{NOTICE}\z/o, said)
    assert_operator out.bytesize, :<=, 65_535 - 4000
  end

  def test_a_limit_that_is_no_positive_size_is_refused
    [%w[bundle -], %w[template]].product(["0", "0K", "-5", "", "K", "1.5K", "12 K", "9X", "\xFF"]) do |command, limit|
      out, err, status = capture(*RUBY, "#{ROOT}/exe/combinum", *command, "--limit=#{limit}", input: KNAPSACK)
      assert_equal ["", 1], [out, status.exitstatus]
      assert_match(/\Acombinum: --limit takes a positive size.*\n\z/, err)
    end
  end
end
