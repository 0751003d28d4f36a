# frozen_string_literal: true

require "test_helper"

class CommandTest < Minitest::Test
  parallelize_me!

  COMMAND = [RbConfig.ruby, "--disable-gems", "-w", "#{ROOT}/exe/combinum"].freeze
  USE = "p 6.bit_count\n"

  def setup = @folder = Dir.mktmpdir("with space")
  def teardown = FileUtils.remove_entry(@folder)

  def saved(bytes, name = "main.rb") = File.join(@folder, name).tap { File.binwrite(_1, bytes) }

  def bundled(script, *options) = output_of(*COMMAND, "bundle", saved(script), *options).b

  def run_plain(script)
    out, err, = capture(RbConfig.ruby, "--disable-gems", "-w", saved(script, "bundled.rb"))
    out + err
  end

  # The bundle prints just what the script prints with the gem.
  def assert_bundles(script, *options)
    native = output_of(RbConfig.ruby, "-I#{ROOT}/lib", saved(script))
    refute_empty native
    bundled(script, *options).tap { assert_equal native, run_plain(_1), script }
  end

  def assert_refused(pattern, *arguments)
    out, err, status = capture(*COMMAND, *arguments)
    assert_equal ["", 1, 1], [out, status.exitstatus, err.b.lines.size], err
    assert_match pattern, err.b
  end

  def test_every_way_to_write_the_require
    ["require 'combinum'", 'require("combinum")', 'require "combinum" # fast', 'require "combinum";',
     "require 'set'; require 'combinum'; p 1", 'require"combinum.rb"', "require(\n  'combinum', # why\n)",
     "require \\\n  'combinum'", "Kernel.require %q(combinum)", '::Kernel.require("combinum")',
     "require 'combinum' # note\n[1].size", "require 'combinum'\nrequire 'combinum/overrides'",
     "x = 1\nrequire 'combinum' if x", "begin\n  require 'combinum'\nrescue LoadError\n  abort\nend",
     "def setup = require('combinum')\nsetup", "class Own\n  require 'combinum'\nend", "require 'combinum' or abort",
     "puts(<<A); require 'combinum'\ntext\nA"].each { assert_bundles("#{_1}\n#{USE}p __LINE__") }
    assert_bundles("BEGIN { require 'combinum'; #{USE} }")
  end

  def test_every_way_to_end_the_code
    ["", " # note", "\n=begin\n\0\n=end", "\nputs <<A\n__END__\nA", "\n__END__", "\r\n__END__\r\nx", "\n\x1Ajunk(",
     "\n\0junk(", "\n# \x04\n", "\nreturn if ARGV", "\n$VERBOSE = nil; $x = (1)..;"].each do |ending|
      assert_bundles("require 'combinum'\n#{USE.chop}#{ending}")
    end
  end

  def test_no_last_line_runs_on_into_the_definitions
    start = "require 'combinum'\n$VERBOSE = nil\ndef solve(n:) = p(n.bit_count)\nn = 6\n"
    endings = ["solve n:", "solve n: # note", "Kernel.p n.bit_count, n:", "solve(n:); x = n..",
               "solve(n:); { n: } => n:", "solve(n:); { n: } in n:", "solve(n:); def last(n) = solve n:"]
    endings.product(["\n", "\n\n# note\n", "\n__END__\n"]) do |ending, after|
      script = saved(bundled(start + ending + after), "bundled.rb")
      assert_match(/\A2$/, output_of(RbConfig.ruby, "--disable-gems", script), ending + after)
    end
  end

  def warnings_for(code)
    out, err, status = capture(*COMMAND, "bundle", saved("require 'combinum'\n#{code}\n#{USE}"))
    assert_equal [0, true], [status.exitstatus, out.include?("BEGIN {")]
    err.lines
  end

  def test_files_that_the_judge_will_lack_are_warned_of
    ['require_relative "helpers"', "require_relative('helpers') if ARGV", 'require "./helpers"', "load 'helpers.rb'",
     'Kernel.require "../lib/helpers"', 'require File.join(__dir__, "helpers")', "require \"\#{__dir__}/helpers\"",
     'autoload :Helpers, "./helpers"', "require 'set'; require_relative helpers",
     'require File.expand_path("helpers")', 'require(File.join(Dir.pwd, "helpers")) if __FILE__ == $0',
     'require File.join(".", "helpers")', 'load Pathname("helpers").realpath'].each do |call|
      warnings = warnings_for(call)
      assert_equal 1, warnings.size, call
      assert_match(/\Acombinum: warning: .*main.rb:2: .*helpers.*paste its code into the script$/, warnings.first)
    end
    ['require "set"', '# require_relative "a"', "p 'require_relative \"a\"'", "load = 'a.rb'", "Marshal.load('a.rb')",
     "p :require_relative", "def load(name) = name", "load 'truck'", 'require "set" if __FILE__ == $0',
     'require("set") unless __dir__', 'require "set" and p __FILE__', 'p(require("set")) || p(__dir__)',
     'require("set") || p(__dir__)', 'require "pwd"'].each { assert_empty warnings_for(_1), _1 }
  end

  def test_a_scripts_refinements_leave_the_definitions_alone
    assert_bundles(<<~RUBY)
      using Module.new { refine(Integer) { def /(other) = self * other.pow(5, 7) % 7 } }
      require "combinum"
      p 1 / 2, (1..60).each_subset(size: 30).size
    RUBY
  end

  def test_the_methods_take_effect_where_the_require_stood
    assert_bundles("p 6.respond_to?(:bit_count)\nrequire 'combinum'\n#{USE}")
  end

  def test_the_users_bytes_stay_as_they_are
    { "\xEF\xBB\xBF" => "\np 6.bit_count, 'é'",
      "#!/usr/bin/env ruby\n# frozen_string_literal: true\n" => " # note\np 6.bit_count, 'a'.frozen?\n",
      "# coding: Shift_JIS\r\nx = '\x95\x5c'; " => "\r\np 6.bit_count, x.bytes, __ENCODING__\r\n",
      "# shareable_constant_value: literal\n=begin\nnote\n=end\n" =>
        "\np 6.bit_count, DATA.binmode.read\n__END__\nrequire 'combinum'\n\xFF\x00" }.each do |before, after|
      bundle = assert_bundles("#{before}require 'combinum'#{after}".b)
      code, data = after.b.split(/(?=^__END__)/)
      assert bundle.start_with?("#{before}Combinum.send(:install)".b + code) && bundle.end_with?("\n#{data}"), before
      refute_match(/[^\r]\n/n, bundle) if before.include?("\r")
    end
  end

  def test_a_require_that_is_not_code_is_left_alone
    quoted = <<~'RUBY'
      # require "combinum"
      puts 'require "combinum"', <<TEXT, :require
      require "combinum"
      TEXT
      Struct.new(:a) { def require(name) = puts(name) }.new.require "combinum"
    RUBY
    assert_includes assert_bundles("#{quoted}require 'combinum'\n#{USE}"), quoted
    assert_refused(/doesn't require combinum/, "bundle", saved(quoted))
  end

  def test_only_what_is_used_is_pasted
    bundle = assert_bundles(<<~RUBY)
      require "combinum" # each_subset
      p [3].map(&:bit_count), 1.send("bit_reverse"), [1].product
    RUBY
    assert_equal %w[bit_count bit_reverse], bundle.scan(/def (bit_\w+|each_\w+|product)/).flatten.sort
  end

  def test_the_three_entry_points
    assert_bundles(<<~RUBY)
      require "combinum/refinements"
      p [].respond_to?(:each_split), Enumerator.const_defined?(:Product) == RUBY_VERSION > "3.2"
      using Combinum::Refinements
      p [1, 2].each_split.to_a, [1, nil, 1].to_i, 5.each_bit.to_a, Enumerator.product([1]).class, Integer.from_bits([1])
    RUBY
      .then { assert_includes _1, "module Refinements" }
    assert_bundles("require 'combinum/overrides'\np 5[0, 2**40], 9[1..3], 5[2], Enumerator.product(1..2).class")
    assert_bundles("require 'combinum'\np Enumerator.product(1..2).then { [_1.class, _1.to_a] }, Combinum::VERSION")
    own = "class Integer; def bit_count = :own; end"
    assert_bundles("#{own}\nrequire 'combinum'\n#{USE}using Combinum::Refinements\n#{USE}")
  end

  def test_all_is_for_names_built_at_run_time
    script = "require 'combinum/overrides'\r\np [1, 2].send(%w[each split].join('_')).to_a\r\n"
    assert_bundles(script, "--all")
  end

  def test_each_template_stands_alone
    ["[1].each_subset.last", "[1].powerset", "[1, 2].each_split.last", "3.each_submask.last", "5.each_partition[3]",
     "3.each_composition.last", "[1, 2].each_pairing.last", "[1, 2].each_set_partition.last", "[1].subset_sums",
     "[1, 2].each_derangement.last", "[1, 2].each_distinct_permutation.last", "[1].each_distinct_combination(1).last",
     "Combinum.grid(a: [1]).last", "Enumerator.product([1]).to_a", "[1, 2].next_permutation!", "2.each_bit.to_a",
     "2.each_set_bit.to_a", "1.bit_reverse(2)", "4.trailing_zeros", "Integer.from_bits([1])", "5.bit_slice(0, 2**40)",
     "1.swap_bits(2, 1..)"].each do |call|
      template = output_of(*COMMAND, "template", call[/\A.*?\.[a-z_]+!?/])
      assert_equal "#{binding.eval(call).inspect}\n", run_plain("#{template}p #{call}")
    end
  end

  def test_a_short_template_is_the_walk
    template = output_of(*COMMAND, "template", "--short", "each_subset")
    assert_operator template.bytesize, :<=, 6500
    script = "p [1, 2].each_subset(size: 1.., order: :lex).then { [_1.class, _1.to_a] }"
    assert_equal "[Enumerator, [[1], [1, 2], [2]]]\n", run_plain(template + script)
    assert_includes output_of(*COMMAND, "template", "Sequence#shard"), "def shard"
  end

  def test_standard_input_and_an_output_file
    script = "require 'combinum'\n#{USE}"
    assert_empty output_of(*COMMAND, "bundle", "-", "-o", "#{@folder}/out.rb", input: script)
    assert_equal bundled(script), File.binread("#{@folder}/out.rb")
  end

  def test_the_script_is_never_run
    bundled("BEGIN { File.write('#{@folder}/ran', '') }\nrequire 'combinum'\n")
    refute_path_exists "#{@folder}/ran"
  end

  def test_refusals_overwrite_nothing
    kept = saved("kept", "out.rb")
    assert_refused(/cannot read .*none.rb: No such file/, "bundle", "#{@folder}/none.rb", "-o", kept)
    assert_refused(/cannot read/, "bundle", "#{@folder}/\xFF\n.rb", "-o", kept)
    assert_refused(/cannot read/, "bundle", @folder, "-o", kept)
    assert_refused(/doesn't require/, "bundle", saved(""), "-o", kept)
    { "def" => /end-of-input|method name/, "break" => /break/, "'\xFF'" => /multibyte/ }.each do |wrong, fault|
      assert_refused(/main.rb:2: syntax error.*#{fault}/, "bundle", saved("require 'combinum'\n#{wrong}".b), "-o", kept)
    end
    assert_refused(/main.rb.*encoding/, "bundle", saved("# coding: nonsense\nrequire 'combinum'"), "-o", kept)
    script = "require 'combinum'\n#{USE}"
    ["\uFEFF#{script}".encode("UTF-16LE"), script.encode("UTF-16BE")].each do |wide|
      assert_refused(/is UTF-16/, "bundle", saved(wide), "-o", kept)
    end
    assert_refused(/CR alone/, "bundle", saved(script.tr("\n", "\r")), "-o", kept)
    assert_equal "kept", File.read(kept)
  end

  def test_the_input_is_not_overwritten
    script = saved("require 'combinum'\n")
    File.symlink(script, "#{@folder}/link.rb")
    [script, "#{@folder}/./link.rb"].each { assert_refused(/is the input/, "bundle", script, "-o", _1) }
    assert_refused(/cannot write/, "bundle", script, "-o", "#{@folder}/none/out.rb")
    assert_equal "require 'combinum'\n", File.read(script)
  end

  def test_usage
    assert_equal "combinum #{Combinum::VERSION}\n", output_of(*COMMAND, "--version")
    assert_match(/bundle FILE.*--all/m, output_of(*COMMAND, "--help"))
    assert_refused(/did you mean each_subset\?/, "template", "each_subsets")
    [[], ["frob"], ["bundle"], %w[bundle a b], %w[bundle --frob], %w[bundle a -o],
     %w[bundle a --short]].each do |arguments|
      assert_refused(/combinum: /, *arguments)
    end
  end
end
