# frozen_string_literal: true

require "test_helper"
require "combinum/cli"
require "zlib"

# Many small scripts print the same, bundled or not. So each choice of units has all that it needs.
class BundlesTest < Minitest::Test
  parallelize_me!

  # Each call takes any of its options.
  CALLS = {
    "[3, 1, 4, 1].each_subset" => ["size: 1..2", "order: :lex"],
    "[3, 1].each_subset" => ["order: :binary", "empty: false"],
    "(1..4).each_split" => ["parts: 2.."], "(1..4).each_set_partition" => ["parts: ..3"], "(1..6).each_pairing" => [],
    "(1..4).each_derangement" => [], "[1, 2, 1].each_distinct_permutation" => ["2"], "13.each_submask" => ["size: 2"],
    "[1, 2, 1].each_distinct_combination(2)" => [], "6.each_partition" => ["parts: 2..4"],
    "5.each_composition" => ["parts: 2", "min: 2"], "Combinum.product(1..2, %w[a b])" => [],
    "Combinum.grid(a: 1..2, b: [3])" => []
  }.freeze
  WALKS = ["%s { |x| p x }", "p %s.map { _1.to_s }.max", "p %s.map(&:to_s).min", "%s.each { p _1 }", "p %s.first(2)",
           "p %s.take(2)", "p %s.each_with_index.map { |x, i| [x, i] }", "p %s.count { _1 != 0 }",
           "p %s.lazy.map { [_1] }.first", "for x in %s do p x end", "2.times { %s.with_index(1) { |x, i| p x, i } }",
           "p %s.select.with_index { |_, i| i.odd? }"].freeze
  DOUBTS = ["p %s.size", "p %s.count", "s = %s; p s[1], s.last", "def f(s) = s.rank(s.last); p f(%s)", "p %s.to_a",
            "p %s.each { }.last", "p %s.with_index.size", "b = nil; p %s.map(&b).size", "p %s.lazy.map { 1 }.size",
            "p [%s].map(&:size)", "def g = %s.each { }; p g.size", "p((if true then %s end).size)", "p %s&.size",
            "p %s.each_slice(2) { }.size", "p %s.shard(1, of: 2).to_a", "p %s.map.each_slice(2) { }.size",
            "p(begin; 1; %s; end.size)", "%s.each_in_place { p _1 }", "p %s.empty?", "p %s.drop(1)",
            "p %s.sample(random: Random.new(1))"].freeze

  def bundled(script, all: false)
    Combinum.const_get(:CLI)::Script.new(script.b, "main.rb").bundle(all:, limit: 65_535).text
  end

  def assert_same_output(line, all: false)
    script = "require 'combinum'\n#{line}\n"
    assert_equal output_of(RbConfig.ruby, "--disable-gems", "-I#{ROOT}/lib", input: script),
                 output_of(RbConfig.ruby, "--disable-gems", input: bundled(script, all:)), script
    bundled(script).bytesize - script.bytesize
  end

  def call(name, options) = options.empty? ? name : "#{name}(#{options.join(", ")})"

  def test_a_walk_is_short
    random = Random.new(1)
    CALLS.each do |name, options|
      # A product or a grid also brings the rules for its sources.
      most = name.start_with?("Combinum") ? 7500 : 6000
      WALKS.each_with_index do |use, index|
        chosen = index.zero? ? options : options.select { random.rand(2).zero? }
        assert_operator assert_same_output(format(use, call(name, chosen))), :<=, most, [name, chosen, use].inspect
      end
    end
  end

  def test_a_doubt_gets_what_it_could_need
    random = Random.new(2)
    CALLS.keys.product(DOUBTS).each do |name, use|
      assert_same_output(format(use, call(name, CALLS[name].select do
                                                  random.rand(2).zero?
                                                end)), all: random.rand(30).zero?)
    end
  end

  def test_a_product_without_items_waits_on_no_endless_source
    %w[first any? empty? to_a].each { assert_same_output("p Combinum.product(1.., 0.times).#{_1}") }
  end

  def test_calls_that_hide_their_options_or_their_name
    ["o = { order: :lex }; [1, 2].each_subset(**o) { p _1 }", "[1, 2].each_subset(:order => :lex) { p _1 }",
     "order = :lex; [1, 2].each_subset order: do p _1 end", "p [1, 2].send(:each_subset, order: :lex).size",
     "def f(...) = [1, 2].each_subset(...); p f(order: :lex).size", "def f(&) = [1].each_split(&); p f.size",
     "class Array; def f = each_subset(order: :lex); end; p [1].f.size", "p [[1]].map(&:each_split)",
     "p [1].to_enum('each_subset', order: :lex).to_a", "p Combinum::Product.new([1]).size",
     "ruby2_keywords def f(*a) = [1].each_subset(*a) { p _1 }; f(order: :lex)", "Enumerator.product([1]) { p _1 }",
     "p Enumerator.product([1], [2]).map { _1.sum }", "p Enumerator.product([1]).class",
     "p [1].each_subset.last; [1].each_split.each { p _1 }"].each { assert_same_output(_1) }
  end

  def test_searches_and_limits_on_parts
    ["[3, 1, 4].each_subset", "[3, 1, 4].each_subset(sum: 4..)", "(1..4).each_split", "(1..4).each_split(size: ..2)",
     "(1..4).each_set_partition(size: 2)", "(1..4).each_set_partition(order: :lex)", "(1..6).each_pairing",
     "(1..4).each_derangement", "[1, 2, 1].each_distinct_permutation", "[1, 2, 1].each_distinct_combination",
     "[1, 2, 1, 3].each_distinct_combination(sum: 3..4)",
     "6.each_partition", "9.each_partition(from: [2, 3])", "5.each_composition", "6.each_composition(from: 2..4)",
     "Combinum.product(1..3, %w[a b])", "Combinum.grid(a: 1..3, b: [3])"]
      .product(["%s { p _1 }", "p %s.last", "p %s[1..].prune { _1.size > 2 }.to_a", "p %s.backtrack(0) { _3 }.to_a"])
      .each { |name, use| assert_same_output(format(use, name)) }
  end

  def test_the_sum_methods
    ["each_subset(sum: 5) { p _1 }", "each_subset(sum: 3..6, by: :abs).then { p _1.last, _1.rank(_1[1]) }",
     "each_subset(by: nil) { p _1 }", "powerset(sum: 5).then { p _1 }", "subset_sums.then { p _1 }",
     "count_subsets(sum: 5).then { p _1 }", "best_subset(sum: 5).then { p _1 }",
     "best_subset(sum: ..5, maximize: :abs).sum.then { p _1 }"].each { assert_same_output("[1.5, 2, 3, 3.5].#{_1}") }
  end

  def test_only_a_paste_that_is_too_long_is_packed
    script = "require 'combinum'\np [1, 2].each_subset(sum: 3).size\n"
    packed, plain = [script, script.sub("(sum: 3)", "")].map { bundled(_1, all: _1 == script) }
    assert_match(/^# .*deflated with Zlib.*Base64/, packed)
    assert_operator Zlib::Inflate.inflate(packed[/<<BASE64.*?\n(.*)^BASE64$/m, 1].unpack1("m")).bytesize, :>, 60_000
    assert_includes plain, File.read("#{ROOT}/templates/sequence/call.rb")[/^  Call = .*^  end\n/m]
  end

  # Between them they reach every part of the definitions, and their errors.
  EVERYTHING = <<~'RUBY'
    list = [3, 1.5, 4, 1, 5]
    families = [list.each_subset, list.each_subset(order: :lex), list.each_subset(sum: 1..6), list.each_split(size: ..2),
                list.each_set_partition(order: :lex), list.each_derangement, [1, 2, 3, 4].each_pairing, 7.each_partition,
                list.each_distinct_permutation(3), list.each_distinct_combination(sum: 5..9), 7.each_composition(from: [2, 3]),
                Combinum.product(1..2, { a: 1 }), Combinum.grid(a: 1..2, b: [3])]
    results = families.map do |items|
      [items.to_a, items.reverse_each.first(2), items.rank(items.last), items.include?([Object]), items.find_index([1.0]),
       items.sample(2, random: Random.new(1)), items.prune { _1.size > 2 }.to_a, items.backtrack(0) { _1 + 1 }.to_a,
       items.with_index.to_a, items.next, items.drop(1), items.empty?, items.each_in_place { _1 }.size]
    end
    amounts = (1..40).map { (_1**7) % 1_000_003 }
    results << amounts.best_subset(sum: ..amounts.sum / 3, prefer: :max_sum) << amounts.count_subsets(sum: 999_999)
    results << amounts.best_subset(sum: ..2_000_000, maximize: :abs).sum << [0.1 * 3, 1 / 3.0].count_subsets(sum: ..1 / 3.0)
    results << list.powerset << list.subset_sums << 13.each_submask(size: 2).last << 13.each_bit.to_a << 13.each_set_bit.to_a
    results << 13.bit_reverse(9) << 13.bit_slice(0, 2**40) << 13.swap_bits(2, 1..) << [1, 3, 2].next_permutation!
    results << 13.each_bit { _1 } << 13.each_set_bit { _1 } << 13.each_submask { _1 } << list.each_subset { _1 }
    results << begin; list.each_subset(size: "1"); rescue TypeError; :refused; end
    $stdout.write(results.to_s)
  RUBY

  def test_a_scripts_own_methods_do_not_reach_its_bundle
    words = Dir["#{ROOT}/templates/**/*.rb"].flat_map { File.read(_1).gsub(/^ *#.*/, "").scan(/\w+[?!]?/) }
    # Ruby itself relies on these.
    own = %w[initialize_copy inspect to_s respond_to? hash eql? require_relative]
    names = (words & (Kernel.instance_methods + Kernel.private_instance_methods).map(&:to_s)) - own
    assert_operator names.size, :>, 20
    expected = output_of(RbConfig.ruby, "-I#{ROOT}/lib", "-rcombinum", input: EVERYTHING)
    names |= %w[throw catch proc send exponent arity]
    helpers = names.map { "def #{_1}(*) = Kernel.abort('#{_1} was called')\n" }.join
    template = output_of(RbConfig.ruby, "#{ROOT}/exe/combinum", "template")
    [bundled("#{helpers}require 'combinum'\n#{EVERYTHING}"), template + helpers + EVERYTHING].each do |script|
      assert_equal expected, output_of(RbConfig.ruby, "--disable-gems", input: script)
    end
  end

  def test_a_plain_paste_is_shielded_too
    ["def raise(*) = 0; def tap = 1; def is_a?(_) = true; p [1, 2].each_subset(size: 1).last",
     "Object.define_method(:is_a?) { |_| true }; p 5.each_set_bit.to_a",
     "def respond_to?(*) = false; [1, 2].each_subset(size: 1) { p _1 }"].each { assert_same_output(_1) }
    refute_includes bundled("require 'combinum'; def own = 1; p [1].dup.each_subset.last"), "shielded"
  end

  def test_a_script_that_ripper_misreads
    ["case { n: 8 }\nin {n:} then p n /2\nend\np [1, 2].each_subset(order: :lex).last, __LINE__",
     "case { n: 8 }\nin {n:} then p n /2; p 7.bit_count/1\nend",
     "case { n: 8 }\nin {n:} then p n /2\nend\nrequire 'combinum/overrides'\n" \
     "p 5[0, 2**40], <<A, DATA.read\n__END__\nA\n__END__\nx"]
      .each do |line|
        Dir.mktmpdir do |folder|
          script = "require 'combinum'\n#{line}\n"
          native, plain = [script, bundled(script)].zip(["-I#{ROOT}/lib", "--disable-gems"]).map do |text, option|
            File.write("#{folder}/main.rb", text)
            output_of(RbConfig.ruby, option, "#{folder}/main.rb")
          end
          assert_equal native, plain
        end
      end
  end

  def test_an_option_is_pasted_only_if_it_is_named
    refute_includes bundled("require 'combinum'; [1].each_subset(size: 1) { }"), "largest_first"
  end
end
