# frozen_string_literal: true

require "test_helper"
require "ripper"

# A template's `require_relative` lines are all that a bundle gets for it.
class UnitsTest < Minitest::Test
  parallelize_me!

  UNITS = Dir.glob("*/**/*.rb", base: "#{ROOT}/templates").grep_v(%r{\Acombinum/})
  TOKENS = UNITS.to_h { [_1, Ripper.lex(File.read("#{ROOT}/templates/#{_1}")).map { |token| token[1, 2] }] }

  # What a family's `read` turns to for an option. Those units are pasted when a script names the option.
  FOR_OPTIONS = {
    "families/subsets.rb" => /SumSubsets|OrderedSubsets/, "families/set_partitions.rb" => /LexGroups/,
    "families/distinct_combinations.rb" => /DistinctSums/, "converters/goal.rb" => /MostValuable/,
    **%w[compositions partitions splits].to_h { ["families/#{_1}.rb", /ChosenParts|Menu|From/] }
  }.freeze

  # Loads one unit alone. Prints the given constants and methods of ours that it is left without.
  PROBE = <<~RUBY
    require ARGV.shift
    names = Combinum.constants(false).flat_map do |name|
      value = Combinum.const_get(name)
      inner = value.is_a?(Module) ? value.constants.map(&:to_s) : []
      [name.to_s, *inner, *inner.product(%w[new include? equal? to_r]).map { _1.join(".") }, *value.methods.map { "\#{name}.\#{_1}" }]
    end
    puts ARGV - names - Object.constants.map(&:to_s) - Combinum.private_methods.map(&:to_s)
  RUBY

  def mentions(unit)
    code = TOKENS[unit].reject { |type, _| %i[on_comment on_tstring_content].include?(type) }.map(&:last).join
    code.scan(/(?<![:\w])[A-Z]\w+|^  \Kadd\b/) + code.scan(/(?<![:\w])[A-Z]\w+\.\w+[?!]?/).select { ours?(_1) }
  end

  def ours?(call) = !Object.const_defined?(call[/\w+/])

  def test_every_unit_declares_all_that_it_names
    assert_operator UNITS.size, :>, 50
    UNITS.each do |unit|
      assert_empty output_of(RbConfig.ruby, "--disable-gems", "-w", "-e", PROBE, "#{ROOT}/templates/#{unit}",
                             *mentions(unit).uniq.grep_v(FOR_OPTIONS[unit])), unit
    end
  end

  def test_the_probe_finds_what_is_missing
    assert_equal "Tally\nCheck.bits\n", output_of(RbConfig.ruby, "-e", PROBE, "#{ROOT}/templates/converters/limits.rb",
                                                  *%w[Limits Tally Check.size Check.bits])
  end

  def test_a_condition_is_an_option_of_its_method_or_a_known_word
    signatures = Dir["#{ROOT}/sig/*.rbs"].map { File.read(_1) }.join
    UNITS.grep(%r{\Amethods/(.+)/(.+)\.rb}) do
      name, conditions = Regexp.last_match.captures
      (conditions.split(".") - %w[jumps search enumerator]).each do
        assert signatures.match?(/def #{name}:[^)]*\?#{_1}:/), name
      end
    end
  end
end
