# frozen_string_literal: true

require "test_helper"

class ExamplesTest < Minitest::Test
  parallelize_me!

  Dir["#{ROOT}/examples/problems/*.rb"].each do |script|
    name = File.basename(script, ".rb")
    input, expected = %w[in out].map { File.read(script.sub(/rb\z/, _1)) }

    define_method("test_#{name}_natively") do
      assert_equal expected, output_of(RbConfig.ruby, "-I#{ROOT}/lib", script, input:)
    end

    define_method("test_#{name}_bundled") do
      Dir.mktmpdir do |folder|
        output_of(RbConfig.ruby, "#{ROOT}/exe/combinum", "bundle", script, "-o", "#{folder}/main.rb")
        assert_equal expected, output_of(RbConfig.ruby, "--disable-gems", "#{folder}/main.rb", input:)
      end
    end
  end

  def test_the_tour
    tour = output_of(RbConfig.ruby, "-I#{ROOT}/lib", "#{ROOT}/examples/tour.rb")
    ["age > 20 and active", "12 + 5 = 17", "M blue", "which is 181", "[1, 3, 5, 0, 2, 4]"].each do
      assert_includes tour, _1
    end
  end
end
