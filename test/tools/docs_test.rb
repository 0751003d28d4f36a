# frozen_string_literal: true

require "test_helper"
require_relative "../../rakelib/reference"

class DocsTest < Minitest::Test
  parallelize_me!

  PAGES = Dir["#{ROOT}/{README.md,CHANGELOG.md,docs/*.md}"].to_h { [_1, File.read(_1, encoding: "UTF-8")] }
  CHECK = <<~'RUBY'
    require "combinum"
    def check(actual, expected) = actual.eql?(expected) ? print(".") : abort("#{actual.inspect} is not #{expected.inspect}")
  RUBY

  # A page's examples run as one script, and each `#=>` is followed by the expected value.
  def test_the_examples_give_what_they_show
    checked = PAGES.sum do |path, text|
      code = text.scan(/^```ruby\n(.*?)^```/m).join
      script = CHECK + code.gsub(/^(.+?) *#=> (.+)$/, 'check((\1), (\2))')
      assert_equal "." * code.scan("#=>").size, ruby_output(script), path
      code.scan("#=>").size
    end
    assert_operator checked, :>, 50
  end

  def test_links_lead_to_files_that_the_gem_ships
    shipped = Gem::Specification.load("#{ROOT}/combinum.gemspec").files.map { "#{ROOT}/#{_1}" }
    PAGES.each do |path, text|
      text.scan(/\]\(([^):#]*)(?:#([^)]+))?\)/) do |target, anchor|
        assert_includes shipped, target = target.empty? ? path : File.expand_path(target, File.dirname(path))
        if anchor
          assert_includes PAGES[target].scan(/^#+ (.*)/).flatten.map {
                            _1.downcase.delete("`,").tr(" ", "-")
                          }, anchor
        end
      end
    end
  end

  def test_the_reference_is_up_to_date_and_its_examples_hold
    assert_equal Reference.source, File.read(Reference::PATH, encoding: "UTF-8"), "run rake reference"
    examples = Reference.source.scan(/^ *#   (.+) #=> (.+)$/)
    assert_equal "." * examples.size, ruby_output(CHECK + examples.map { "check((#{_1}), (#{_2}))\n" }.join)
  end

  def test_every_public_method_has_call_forms_a_text_and_an_example
    names = ruby_output(<<~RUBY).split
      names = -> { [Array, Integer].flat_map { _1.instance_methods + _1.methods } }
      before = names.call
      require "combinum"
      puts names.call - before, Combinum.singleton_methods, Combinum::Sequence.instance_methods(false)
    RUBY
    entry = /# call-seq:\n(?: *#   .* -> .*\n)+ *#\n(?: *# \S.*\n)+ *#\n(?: *#   .*#=>.*\n)+ *def (?:self\.)?([^(]+)/
    assert_operator names.size, :>, 50
    assert_empty names - Reference.source.scan(entry).flatten - Reference.source.scan(/^ *alias (\w+)/).flatten
    (names - %w[[] feed next_values peek_values entries each_with_object each_with_index])
      .each { assert PAGES.values.join.include?(_1), _1 }
  end
end
