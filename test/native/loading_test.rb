# frozen_string_literal: true

require "test_helper"

class LoadingTest < Minitest::Test
  parallelize_me!

  ENTRY_POINTS = %w[combinum combinum/refinements combinum/overrides].freeze

  def test_any_entry_points_in_any_order
    (1..3).flat_map { ENTRY_POINTS.permutation(_1).to_a }.each do |features|
      assert_equal "[4, 4, 1, [[1]], Combinum::Product]\n", ruby_output(<<~RUBY), features
        #{features.map { "require '#{_1}'" }.join("\n")}
        using Combinum::Refinements
        p [[1, 2].each_subset.size, 9[1..3], Combinum.grid(a: [1]).size, Combinum.product([1]).to_a, Enumerator.product.class]
      RUBY
      next if features == ["combinum/refinements"]

      global = "#{features.map { "require '#{_1}'" }.join(";")}; p [[1].powerset, 6.bit_count, Integer.from_bits([1])]"
      assert_equal "[[[], [1]], 2, 1]\n", ruby_output(global), features
    end
  end

  # Ruby 3.4.2 has a crash here.
  def test_send_reaches_a_global_method_that_is_also_refined
    ENTRY_POINTS.first(2).permutation.to_a.product(%w[lib templates]) do |features, folder|
      script = "p [1, 2].send(:each_split).size, (1..2).public_send(:each_pairing).size, 3.send(:bit_count)"
      assert_equal "2\n1\n2\n", output_of(RbConfig.ruby, "-I#{ROOT}/#{folder}", *features.map do
                                                                                  "-r#{_1}"
                                                                                end, "-e", script)
    end
  end

  def test_only_the_documented_names_are_public
    assert_equal %i[Product Refinements Sequence VERSION], Combinum.constants.sort
    assert_equal %i[grid product], Combinum.singleton_methods.sort
    refute_respond_to [1], :to_i
  end

  def test_existing_methods_are_kept_and_refinements_win
    # From 4.1, Ruby has a bit_count, and warns if it is defined anew.
    assert_equal "[:own, :own, :own, :own, 2]\n[[[]], 2, 2]\n", ruby_output(<<~RUBY)
      Integer.remove_method(:bit_count) if Integer.method_defined?(:bit_count)
      module Enumerable; def each_split = :own; end
      class Array; def powerset = :own; end
      class Integer; private def bit_count = :own; end
      class Numeric; def bit_reverse = :inherited; end
      Enumerator.singleton_class.then { _1.remove_method(:product) if _1.method_defined?(:product) }
      def Enumerator.product = :own
      require "combinum"
      p [[].each_split, [].powerset, 3.send(:bit_count), Enumerator.product, 1.bit_reverse(2)]
      using Combinum::Refinements
      p [[].powerset, 3.bit_count, [1, 2].each_split.size]
    RUBY
  end

  def test_the_refinements_add_nothing_to_core_classes
    assert_equal "true\n[5, [true, false, true], [0, 2], 5, 2, [1, 2]]\n", ruby_output(<<~RUBY)
      names = -> { [Enumerable, Array, Integer, Enumerator].map { [_1.instance_methods, _1.methods, _1.constants].map(&:sort) } }
      before = names.call
      require "combinum/refinements"
      p names.call == before
      using Combinum::Refinements
      p [[:a, nil, 0].to_i, 5.each_bit.to_a, 5.each_set_bit.to_a, Integer.from_bits([1, 0, 1]),
         (1..2).each_split.with_index.size, [1, 3].map(&:bit_count)]
    RUBY
  end

  def test_the_refinements_are_not_loaded_until_named
    assert_equal "[]\n", ruby_output('require "combinum"; p $LOADED_FEATURES.grep(/refinements|templates/)')
  end

  def test_the_overrides_replace_integer_aref
    assert_equal "[5, 1, 85, 0, 2, TypeError]\n", ruby_output(<<~RUBY)
      require "combinum/overrides"
      p [5[0, 2**40], 5[2], 682[1..7], (2**70)[1.5], 5[1.5..2.7], (5["1"] rescue $!.class)]
    RUBY
  end

  def test_a_missing_extension_is_a_load_error
    Dir.mktmpdir do |folder|
      FileUtils.cp_r("#{ROOT}/lib/.", folder)
      FileUtils.rm(Dir["#{folder}/**/*.{so,bundle}"])
      _, err, = capture(RbConfig.ruby, "--disable-gems", "-I", folder, "-e", 'require "combinum"')
      assert_match(/LoadError/, err)
    end
  end

  # The version that Ruby exports is replaced by one that changes once Ruby has started.
  def test_a_library_of_another_ruby_is_a_load_error
    skip "needs a shared libruby on Linux" unless RbConfig::CONFIG["LIBRUBY"].include?(".so")
    version = RUBY_VERSION[/\d+\.\d+/]
    source = <<~C
      int ruby_api_version[3] = {#{version.tr(".", ",")}};
      unsigned long long ruby_abi_version(void) { return #{RbConfig::CONFIG["ruby_version"][/\+(\d+)/, 1].to_i}; }
      void Init_other(void) { ruby_api_version[1]++; }
    C
    Dir.mktmpdir do |folder|
      output_of("cc", "-shared", "-fPIC", "-x", "c", "-o", other = "#{folder}/other.so", "-", input: source)
      script = 'begin; require "combinum"; rescue LoadError; p defined?(Combinum::Sequence); puts $!.message; end'
      out = output_of(RbConfig.ruby, "-I#{ROOT}/lib", "-r#{other}", "-e", script, env: { "LD_PRELOAD" => other })
      assert_match(/\Anil\n.*built for Ruby #{version}.*gem pristine/, out)
    end
  end
end
