# frozen_string_literal: true

require "test_helper"

class DocsTest < Minitest::Test
  parallelize_me!

  PAGES = Dir["#{ROOT}/{README.md,docs/*.md}"].to_h { [_1, File.read(_1, encoding: "UTF-8")] }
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

  def test_links_lead_to_files
    PAGES.each do |path, text|
      text.scan(/\]\(([^):#]+)[^):]*\)/) { |(target)| assert_path_exists File.expand_path(target, File.dirname(path)) }
    end
  end

  def test_every_method_is_documented_and_has_a_signature
    script = <<~RUBY
      names = -> { [Array, Integer].flat_map { _1.instance_methods + _1.methods } }
      before = names.call
      require "combinum"
      puts names.call - before, Combinum.singleton_methods, Combinum::Sequence.instance_methods - Enumerator.instance_methods
    RUBY
    signatures = Dir["#{ROOT}/sig/*.rbs"].map { File.read(_1) }.join
    ruby_output(script).split.each do |name|
      assert_match(/def (self\.)?#{Regexp.escape(name)}:/, signatures)
      assert_includes PAGES.values.join, name == "[]" ? "seq[i]" : name
    end
  end
end
